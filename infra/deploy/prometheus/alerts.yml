# Scrape every process as the job "quietband". Most figures are the whole installation's, whichever
# process gives them, so the rules take the largest.
groups:
  - name: quietband
    rules:
      - alert: QuietbandDown
        expr: up{job="quietband"} == 0 or absent(up{job="quietband"})
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} does not answer."
      - alert: QuietbandNotReady
        expr: quietband_ready == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} has lost its {{ $labels.part }}."
      - alert: QuietbandWorkOverdue
        expr: max by (kind) (quietband_overdue) > 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "Work of the kind {{ $labels.kind }} is overdue. Is each service running?"
      - alert: QuietbandOutboxLagging
        expr: max(quietband_outbox_lag_seconds) > 10
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Events are slow to reach the bus, so pages go out late.
      - alert: QuietbandMessagesParked
        expr: max(quietband_parked_messages) > 0
        labels: { severity: critical }
        annotations:
          summary: A message kept failing. See `quietband parked list`.
      - alert: QuietbandPagesDeferred
        expr: max(quietband_deferred_pages) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: The mail server, or a webhook, is not taking pages.
      - alert: QuietbandTelephoneCapReached
        expr: max(quietband_telephone_caps_reached) > 0
        labels: { severity: critical }
        annotations:
          summary: A daily cap on SMS and voice calls has been reached, so some pages go by mail alone.
      - alert: QuietbandContactPointsSlow
        expr: |
          max(increase(quietband_acknowledgement_seconds_bucket{role="operator", le=~"900(.0)?"}[7d]))
            < 0.5 * max(increase(quietband_acknowledgement_seconds_count{role="operator"}[7d]))
        labels: { severity: warning }
        annotations:
          summary: Most contact points took over 15 minutes to acknowledge this week. Do their pages arrive?
      - alert: QuietbandOverloaded
        expr: rate(quietband_requests_turned_away_total[5m]) > 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} keeps turning requests away."
