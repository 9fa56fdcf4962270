//! Tables for a spreadsheet.

use axum::{
    body::Body,
    http::header,
    response::{IntoResponse, Response},
};

pub fn download(name: &str, content: Body) -> Response {
    let disposition = format!("attachment; filename=\"{name}.csv\"");
    (
        [
            (header::CONTENT_TYPE, "text/csv; charset=utf-8"),
            (header::CONTENT_DISPOSITION, &disposition),
        ],
        content,
    )
        .into_response()
}

/// The byte-order mark tells a spreadsheet that this is UTF-8.
pub fn head<const N: usize>(headings: [String; N]) -> Vec<u8> {
    ["\u{feff}".as_bytes(), &lines([headings])].concat()
}

/// Keeps a spreadsheet from running text as a formula, even one that splits cells at semicolons
/// or tabs. Numbers do not come through here, so a negative one stays a number.
pub fn inert(text: &str) -> String {
    let pieces = text.split_inclusive([';', '\t', '\n']);
    pieces
        .flat_map(|piece| {
            [
                if piece.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']) {
                    "'"
                } else {
                    ""
                },
                piece,
            ]
        })
        .collect()
}

pub fn lines<const N: usize>(records: impl IntoIterator<Item = [String; N]>) -> Vec<u8> {
    let mut writer =
        csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::new());
    let written = records.into_iter().try_for_each(|record| writer.write_record(record));
    written
        .ok()
        .and(writer.into_inner().ok())
        .expect("records of one length can be written to memory")
}
