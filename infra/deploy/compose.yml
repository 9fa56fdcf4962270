# The distributed form on one machine, for a reverse proxy on that machine. Put PUBLIC_URL, SMTP_URL,
# MAIL_FROM, POSTGRES_PASSWORD and RABBITMQ_PASSWORD into .env beside this file. The two passwords go
# into URLs, so make them of letters and digits.

x-service: &service
  build:
    context: ../..
    dockerfile: infra/deploy/Dockerfile
  restart: unless-stopped
  stop_grace_period: 40s
  depends_on:
    postgres:
      condition: service_healthy
  volumes:
    - quietband:/var/lib/quietband
  environment:
    QUIETBAND_PUBLIC_URL: ${PUBLIC_URL:?the address at which people reach the console}
    QUIETBAND_SMTP_URL: ${SMTP_URL:?such as smtps://USER:PASSWORD@HOST}
    QUIETBAND_MAIL_FROM: ${MAIL_FROM:?the sender of every mail}
    QUIETBAND_DATABASE_URL: postgres://quietband:${POSTGRES_PASSWORD:?choose one}@postgres/quietband
    QUIETBAND_DATABASE_CONNECTIONS: "12"
    QUIETBAND_AMQP_URL: amqp://quietband:${RABBITMQ_PASSWORD:?choose one}@rabbitmq/%2f
    # What comes from the machine itself comes from its address on the network below.
    QUIETBAND_TRUSTED_PROXY: 172.28.169.1
    QUIETBAND_LOG_FORMAT: json

services:
  gateway:
    <<: *service
    command: serve gateway
    ports:
      - 127.0.0.1:8169:8169
  registry:
    <<: *service
    command: serve registry
  cases:
    <<: *service
    command: serve cases
  tracking:
    <<: *service
    command: serve tracking
  mitigation:
    <<: *service
    command: serve mitigation
  paging:
    <<: *service
    command: serve paging
  audit:
    <<: *service
    command: serve audit

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: quietband
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username quietband
      interval: 5s

  rabbitmq:
    image: rabbitmq:4
    restart: unless-stopped
    # It finds its data by its name.
    hostname: rabbitmq
    environment:
      RABBITMQ_DEFAULT_USER: quietband
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD}
    volumes:
      - rabbitmq:/var/lib/rabbitmq

networks:
  default:
    ipam:
      config:
        - subnet: 172.28.169.0/24

volumes:
  quietband:
  postgres:
  rabbitmq:
