rule_files: [alerts.yml]
tests:
  - name: a broker that is away for a moment wakes nobody, and one that stays away does
    interval: 1m
    input_series:
      - series: quietband_ready{instance="a", part="broker"}
        values: 1 0 1 0 0 0
    alert_rule_test:
      - { eval_time: 2m, alertname: QuietbandNotReady, exp_alerts: [] }
      - eval_time: 5m
        alertname: QuietbandNotReady
        exp_alerts:
          - exp_labels: { severity: critical, instance: a, part: broker }
            exp_annotations: { summary: a has lost its broker. }
  - name: a parked message that two processes tell of is one alert
    interval: 1m
    input_series:
      - { series: 'quietband_parked_messages{instance="a"}', values: 0 1 }
      - { series: 'quietband_parked_messages{instance="b"}', values: 0 1 }
    alert_rule_test:
      - eval_time: 1m
        alertname: QuietbandMessagesParked
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: A message kept failing. See `quietband parked list`.
