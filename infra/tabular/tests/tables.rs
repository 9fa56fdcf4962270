#![cfg(test)]

use std::io::{Cursor, Write};

use proptest::{prelude::*, test_runner::RngSeed};
use quietband_tabular::*;

const NAME: Column = Column::required(&["name", "ship"]);
const HEIGHT: Column = Column::required(&["height"]).in_units(&["m", "ft"]);
const SEEN: Column = Column::optional(&["seen"]);
const COLUMNS: &[Column] = &[NAME, HEIGHT, SEEN];
const CLEAN: [&str; 2] = ["Læsø Færge 1234.5", "Côte, \"d'Été\" -0.25"];

/// Each row as "name height", or its error.
fn read(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let show = |row: Result<Row, ReadError>| -> Result<_, ReadError> {
        let row = row?;
        Ok(format!("{} {}", row.require(&NAME)?.text(), row.require(&HEIGHT)?.quantity()?.0))
    };
    match Table::open(&Source::bytes(bytes), COLUMNS) {
        Ok(table) => table.map(|row| show(row).unwrap_or_else(|error| error.to_string())).collect(),
        Err(error) => vec![format!("file: {error}")],
    }
}

#[test]
fn brackets_without_end_are_refused_before_they_fill_the_memory() {
    let nested = format!(
        "{{\"rows\": [{{\"name\": \"A\", \"height\": 1}}], \"more\": {}",
        "{".repeat(1_000)
    );
    assert!(read(nested).concat().contains("nested more than 128 deep"));
}

#[test]
fn separators_marks_titles_and_blank_rows_make_no_difference() {
    let files = [
        "name,height\nLæsø Færge,1234.5\n\"Côte, \"\"d'Été\"\"\",-0.25",
        "Fleet; list\r\n\r\nSHIP ;Height (m);\r\nLæsø Færge;1.234,5;\r\n;;\r\nCôte, \"d'Été\";−0,25;\r\n",
        "sep=|\rheight|name\rm|\r1 234,5 m|Læsø Færge\rheight|name\r(0,25)|Côte, \"d'Été\"\r",
        "```\nname, height\nLæsø Færge, \"1,234.5\"\n# a note\n \"Côte, \"\"d'Été\"\"\", -2.5e-1\n```\n",
        "{\"Name\":\"Læsø Færge\",\"height\":1234.5}\n\n{\"height_m\":\"-0.25\",\"ship\":\"Côte, \\\"d'Été\\\"\"}",
        "[\n {\"name\": \"Læsø Færge\",\n \"height\": 1234.5},{\"name\":\"Côte, \\\"d'Été\\\"\",\"height\":-0.25},\n]",
        r#"{"meta":{"a":"[{"},"rows":[{"name":"Læsø Færge","height":1234.5},{"name":"Côte, \"d'Été\"","height":-0.25}]}"#,
    ];
    for file in files {
        assert_eq!(read(file), CLEAN, "{file}");
    }
}

#[test]
fn an_unknown_unit_does_no_harm_beside_a_known_one() {
    assert_eq!(read("name,height (hands),height_m\na,10,1"), ["a 1"]);
    assert_eq!(read(r#"{"name": "a", "height (hands)": 10, "height_m": 1}"#), ["a 1"]);
}

#[test]
fn nan_is_a_blank_but_only_outside_text() {
    assert_eq!(read(r#"{"name": "\"NaN", "seen": NaN, "height": 1,}"#), ["\"NaN 1"]);
}

#[test]
fn encodings_make_no_difference() {
    let text = "name\theight\nLæsø Færge\t1234.5\nCôte, \"d'Été\"\t-0.25\n";
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(order).collect::<Vec<_>>()
    };
    let marked = format!("\u{feff}{text}");
    let windows = encoding_rs::WINDOWS_1252.encode(text).0.into_owned();
    for bytes in [
        utf16(&marked, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        windows,
        marked.into_bytes(),
    ] {
        assert_eq!(read(bytes), CLEAN);
    }
}

#[test]
fn a_bad_row_has_its_true_line_and_costs_no_other() {
    let csv = "name,height\r\n\r\n\"two\nlines\",1\r\nb,tall\r\n\"open,2\r\nc,3,4\r\nd\r\ne,5 furlongs\r\nf,\r\ng,6";
    let expected = [
        "two\nlines 1",
        "line 5: height \"tall\" is not a number",
        "line 6: a quotation mark is never closed",
        "line 7: it has 3 values, but the header has 2",
        "line 8: it has 1 value, but the header has 2",
        "line 9: height \"5 furlongs\" is not a number, or has a unit that this column cannot have",
        "line 10: height is missing",
        "g 6",
    ];
    assert_eq!(read(csv), expected);

    let lines = read("{\"name\":\"a\",\"hei\n{\"name\":\"b\",\"height\":2}\n");
    assert!(
        lines[0].starts_with("line 1: it is not a JSON object") && lines[1] == "b 2",
        "{lines:?}"
    );
    let cut = read("[{\"name\":\"a\",\"height\":1},\n7,\n{\"name\":\"b\",\"height\":2}");
    assert_eq!(cut.iter().map(|row| &row[..3]).collect::<Vec<_>>(), ["a 1", "lin", "b 2", "lin"]);
}

#[test]
fn a_fault_of_the_whole_file_is_named() {
    let faults: [(&[u8], &str); 7] = [
        (b" \n", "the file is empty"),
        (b"name,size\na,1", "no header names the column \"height\" (line 1 has: name, size)"),
        (b"name,height,Height\na,1,2", "two columns are named \"height\""),
        (b"name,height (hands)\na,1", "has a unit that is not one of: m, ft"),
        (
            b"# name height\na,1,2",
            "2 names separated by spaces, but line 2 has 3 values separated by commas",
        ),
        (b"\x1f\x8b\x08", "gzip"),
        (b"PK\x03\x04 and no more", "the workbook cannot be read"),
    ];
    for (file, fault) in faults {
        let found = read(file).concat();
        assert!(found.starts_with("file: ") && found.contains(fault), "{found}");
    }
}

fn workbook(sheets: &[&str]) -> Vec<u8> {
    let each = |part: fn(usize) -> String| (0..sheets.len()).map(part).collect::<String>();
    let relation = r#"Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships"#;
    let links = (0..sheets.len()).map(|n| {
        format!(r#"<Relationship Id="r{n}" {relation}/worksheet" Target="worksheets/{n}.xml"/>"#)
    });
    let mut parts = vec![
        ("[Content_Types].xml".to_owned(), "<Types/>".to_owned()),
        (
            "_rels/.rels".into(),
            format!(
                r#"<Relationships><Relationship Id="r" {relation}/officeDocument" Target="xl/workbook.xml"/></Relationships>"#
            ),
        ),
        (
            "xl/workbook.xml".into(),
            format!(
                "<workbook><sheets>{}</sheets></workbook>",
                each(|n| format!(r#"<sheet name="S{n}" r:id="r{n}"/>"#))
            ),
        ),
        (
            "xl/_rels/workbook.xml.rels".into(),
            format!("<Relationships>{}</Relationships>", links.collect::<String>()),
        ),
        (
            "xl/styles.xml".into(),
            r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>"#
                .into(),
        ),
    ];
    for (n, rows) in sheets.iter().enumerate() {
        parts.push((
            format!("xl/worksheets/{n}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
    }
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_workbook_is_read_from_the_sheet_and_row_that_hold_the_table() {
    let text =
        |at: &str, text: &str| format!(r#"<c r="{at}" t="inlineStr"><is><t>{text}</t></is></c>"#);
    let notes = format!(r#"<row r="1">{}</row>"#, text("A1", "Notes"));
    let table = format!(
        r#"<row r="3">{}{}{}</row><row r="5">{}<c r="C5"><v>1.125</v></c><c r="D5" s="1"><v>46026.5</v></c></row>"#,
        text("B3", "Name"),
        text("C3", "Height"),
        text("D3", "Seen"),
        text("B5", "a"),
    );
    let source = Source::bytes(workbook(&[&notes, &table, &table]));
    let mut rows = Table::open(&source, COLUMNS).unwrap();
    assert_eq!(
        rows.layout().format,
        Format::Workbook { sheet: "S1".into(), other_sheets: vec!["S2".into()] }
    );
    let row = rows.next().unwrap().unwrap();
    assert_eq!((row.line, row.require(&HEIGHT).unwrap().quantity().unwrap().0), (5, 1.125));
    assert_eq!(
        row.require(&SEEN).unwrap().time(None).unwrap().to_string(),
        "2026-01-04 12:00:00 UTC"
    );
}

#[test]
fn a_size_limit_is_named() {
    let limits = SizeLimits { file_bytes: 2 << 20, unpacked_workbook_bytes: 1 << 20 };
    let error = |bytes| {
        Table::open(&Source::bytes(bytes).with_limits(limits), COLUMNS).err().unwrap().to_string()
    };
    assert_eq!(error(vec![b'a'; 3 << 20]), "the file is larger than the limit of 2 MiB");
    assert_eq!(
        error(workbook(&[&" ".repeat(1 << 20)])),
        "the unpacked workbook is larger than the limit of 1 MiB"
    );
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 500,
        rng_seed: RngSeed::Fixed(169),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_line_under_a_header_is_a_row_or_a_bad_row(
        lines in prop::collection::vec("[a-zé１][-+0-9,.;: ()éT/°{\\[]{0,24}", 0..6),
    ) {
        let file = format!("name;height;seen\nfirst;1;\n{}", lines.join("\n"));
        let rows: Vec<_> = Table::open(&Source::bytes(file), COLUMNS).unwrap().collect();
        prop_assert_eq!(rows.len(), lines.len() + 1);
    }

    #[test]
    fn a_time_that_is_read_at_all_reads_back_the_same(text in "[-+0-9０,.:/ ]{0,22}(T|Z|pm|é|jan)?[-+0-9:]{0,6}") {
        if let Ok(time) = parse_time(&text, Some(DateOrder::DayFirst)) {
            prop_assert_eq!(parse_time(&time.to_rfc3339(), None), Ok(time));
        }
    }
}
