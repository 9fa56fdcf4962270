use std::io::{self, Write};

use crate::{
    Summary, TerminalEpisode,
    wording::{self, count, grouped, printable},
};

/// `station` names the terminal where the track does not.
pub fn episodes(
    out: &mut dyn Write,
    episodes: &[TerminalEpisode],
    station: Option<&str>,
) -> io::Result<()> {
    for own in episodes.chunk_by(|a, b| a.terminal == b.terminal) {
        let name = own[0].terminal.as_deref().or(station).unwrap_or("with no name");
        writeln!(out, "Terminal {}", printable(name))?;
        for TerminalEpisode { episode, .. } in own {
            writeln!(
                out,
                "  {}  {:<9}  {:<11} {}",
                episode.from.date_naive(),
                episode.worst.verdict,
                episode.worst.provision,
                wording::episode(episode),
            )?;
        }
        writeln!(out)?;
    }
    Ok(())
}

pub fn summary(out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
    match summary.period {
        None => writeln!(out, "No position could be checked.")?,
        Some((from, to)) => {
            let [from, to] = [from, to].map(|time| time.format("%Y-%m-%d %H:%M"));
            let positions = count(summary.positions, "position");
            let terminals = count(summary.terminals as u64, "terminal");
            writeln!(out, "{positions} of {terminals}, from {from} to {to} UTC")?;
            let [breach, uncertain, clear] =
                [summary.breach, summary.uncertain, summary.clear].map(grouped);
            writeln!(out, "{breach} in breach, {uncertain} uncertain, {clear} clear")?;
        }
    }
    for (&(provision, reason), &positions) in &summary.not_checked {
        let (positions, reason) = (count(positions, "position"), wording::reason(reason));
        writeln!(out, "Not checked: {provision} at {positions}, as {reason}")?;
    }
    let mut lines: Vec<_> = summary.no_position_lines.iter().map(u64::to_string).collect();
    lines.extend((summary.no_position > lines.len() as u64).then(|| "…".to_owned()));
    let lines = format!(" (line {})", lines.join(", "));
    let others = [
        ("Advice under Annex 2", summary.advisory, "position", ""),
        ("Not transmitting, and so clear", summary.not_transmitting, "position", ""),
        ("Position not available", summary.no_position, "row", &lines),
        ("Not position reports", summary.other_messages, "sentence", ""),
        ("Bad, and so not checked", summary.bad_rows, "row", ""),
    ];
    for (label, number, noun, detail) in others.into_iter().filter(|other| other.1 > 0) {
        writeln!(out, "{label}: {}{detail}", count(number, noun))?;
    }
    Ok(())
}
