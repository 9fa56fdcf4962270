# From the top of the repository: docker build --file infra/deploy/Dockerfile --tag quietband .

FROM rust:1.95-bookworm AS build
WORKDIR /source
COPY . .
RUN cargo build --release --locked --package quietband && strip target/release/quietband

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install --yes --no-install-recommends ca-certificates curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 8169 quietband \
    && install -d -o quietband -m 700 /var/lib/quietband
COPY --from=build /source/target/release/quietband /usr/bin/quietband
USER quietband
ENV QUIETBAND_DATA=/var/lib/quietband QUIETBAND_LISTEN=0.0.0.0:8169
VOLUME /var/lib/quietband
EXPOSE 8169
HEALTHCHECK CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8169/readyz"]
ENTRYPOINT ["quietband"]
CMD ["serve"]
