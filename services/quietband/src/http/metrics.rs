//! `/metrics`, in Prometheus's text format.

use std::fmt::{Display, Write};

use axum::{extract::State, http::header, response::IntoResponse};
use quietband_gateway::Gateway;
use quietband_runtime::{Acknowledgements, Figures};
use quietband_schema::{Choice, case::PartyRole};

/// The bounds of the histogram. They include each deadline of the usual policy.
const MINUTES: [i64; 8] = [1, 5, 15, 30, 60, 4 * 60, 24 * 60, 72 * 60];

pub async fn serve(State(gateway): State<Gateway>) -> impl IntoResponse {
    let (mut text, readiness) = (Exposition::default(), gateway.runtime.readiness().await);
    text.family(
        "ready",
        "gauge",
        "Whether this process reaches the database, and consumes from the broker.",
    );
    for (part, ready) in [("database", Some(readiness.database)), ("broker", readiness.broker)] {
        if let Some(ready) = ready {
            text.sample(format_args!("ready{{part=\"{part}\"}}"), u8::from(ready));
        }
    }
    let refused = "requests_turned_away_total";
    text.family(refused, "counter", "Requests that this process had no room for.");
    text.sample(refused, gateway.crowd.turned_away());
    if readiness.database {
        match gateway.runtime.figures().await {
            Ok(figures) => text.installation(&figures),
            Err(error) => tracing::warn!(%error, "cannot read the installation's figures"),
        }
    }
    ([(header::CONTENT_TYPE, "text/plain; version=0.0.4; charset=utf-8")], text.0)
}

#[derive(Default)]
struct Exposition(String);

impl Exposition {
    fn installation(&mut self, it: &Figures) {
        self.family(
            "overdue",
            "gauge",
            "Work that was due over a minute ago, and that no service has done.",
        );
        let overdue = it.overdue;
        for (kind, count) in [
            ("deadline", overdue.timers),
            ("page", overdue.pages),
            ("event", overdue.messages),
            ("entry", overdue.entries),
        ] {
            self.sample(format_args!("overdue{{kind=\"{kind}\"}}"), count);
        }
        self.gauge("outbox_messages", "Events that have not reached the bus.", it.in_outbox);
        self.gauge(
            "outbox_lag_seconds",
            "The age of the oldest of them.",
            it.outbox_lag.as_secs_f64(),
        );
        self.gauge("parked_messages", "Messages that kept failing.", it.parked);
        self.gauge(
            "deferred_pages",
            "Pages that failed, and will be tried again.",
            it.deferred_pages,
        );
        self.gauge(
            "telephone_caps_reached",
            "Organisations that get no more SMS or voice calls today.",
            it.telephone_caps_reached,
        );
        self.gauge(
            "late_parties",
            "Parties that are past a deadline, counted for each case.",
            it.late_parties,
        );
        self.family(
            "acknowledgement_seconds",
            "histogram",
            "From joining a case to acknowledging it.",
        );
        for &role in PartyRole::ALL {
            self.histogram(role, &it.acknowledgements);
        }
    }

    fn histogram(&mut self, role: PartyRole, all: &[Acknowledgements]) {
        let own = || all.iter().filter(|it| it.role == role);
        let within = |bound| own().filter(|it| it.minute < bound).map(|it| it.count).sum::<i64>();
        let (name, label) =
            ("acknowledgement_seconds", format!("role=\"{}\"", role.code().to_lowercase()));
        let bounds = MINUTES.map(|minutes| ((minutes * 60).to_string(), minutes));
        for (le, minutes) in bounds.into_iter().chain([("+Inf".to_owned(), i64::MAX)]) {
            self.sample(format_args!("{name}_bucket{{{label},le=\"{le}\"}}"), within(minutes));
        }
        self.sample(format_args!("{name}_sum{{{label}}}"), own().map(|it| it.seconds).sum::<i64>());
        self.sample(format_args!("{name}_count{{{label}}}"), within(i64::MAX));
    }

    fn gauge(&mut self, name: &str, help: &str, value: impl Display) {
        self.family(name, "gauge", help);
        self.sample(name, value);
    }

    fn family(&mut self, name: &str, kind: &str, help: &str) {
        let _ = writeln!(self.0, "# HELP quietband_{name} {help}\n# TYPE quietband_{name} {kind}");
    }

    fn sample(&mut self, series: impl Display, value: impl Display) {
        let _ = writeln!(self.0, "quietband_{series} {value}");
    }
}
