//! Writes rows of text that a spreadsheet opens as they are, and never runs.

use std::io::{self, Cursor, Write};

use zip::{ZipWriter, write::SimpleFileOptions};

const SCHEMAS: &str = "http://schemas.openxmlformats.org";

fn looks_like_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
        && text.parse::<f64>().is_err()
}

fn guarded(text: &str) -> String {
    if looks_like_formula(text) { format!("'{text}") } else { text.to_owned() }
}

/// A cell's text, less the apostrophe that kept it from being a formula.
pub fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| looks_like_formula(rest)).unwrap_or(text)
}

/// With a byte-order mark, by which Excel knows UTF-8.
pub fn write_csv(rows: &[Vec<String>]) -> io::Result<Vec<u8>> {
    let mut writer = csv::Writer::from_writer("\u{feff}".as_bytes().to_vec());
    for row in rows {
        writer.write_record(row.iter().map(|text| guarded(text)))?;
    }
    writer.into_inner().map_err(csv::IntoInnerError::into_error)
}

/// One sheet, whose columns are formatted as text so that what is typed keeps its leading zeros.
pub fn write_xlsx(rows: &[Vec<String>]) -> io::Result<Vec<u8>> {
    let cell = |text: &String| {
        let text = guarded(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        let text = text.replace("_x", "_x005F_x").replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
        format!(r#"<c s="1" t="inlineStr"><is><t>{text}</t></is></c>"#)
    };
    let row = |(cells, number): (&Vec<String>, u32)| {
        format!(r#"<row r="{number}">{}</row>"#, cells.iter().map(cell).collect::<String>())
    };
    let link = |kind: &str, target: &str| {
        format!(
            r#"<Relationship Id="{kind}" Type="{SCHEMAS}/officeDocument/2006/relationships/{kind}" Target="{target}"/>"#
        )
    };
    let links = |links: String| {
        format!(
            r#"<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{links}</Relationships>"#
        )
    };
    let types = [("workbook", "sheet.main"), ("sheet", "worksheet"), ("styles", "styles")].map(|(part, kind)| {
        format!(r#"<Override PartName="/xl/{part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>"#)
    }).concat();
    let main = format!(r#"xmlns="{SCHEMAS}/spreadsheetml/2006/main""#);
    let width = rows.first().map_or(1, Vec::len);
    let data: String = rows.iter().zip(1..).map(row).collect();
    let parts = [
        (
            "[Content_Types].xml",
            format!(
                r#"<Types xmlns="{SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>"#
            ),
        ),
        ("_rels/.rels", links(link("officeDocument", "xl/workbook.xml"))),
        (
            "xl/_rels/workbook.xml.rels",
            links(link("worksheet", "sheet.xml") + &link("styles", "styles.xml")),
        ),
        (
            "xl/workbook.xml",
            format!(
                r#"<workbook {main} xmlns:r="{SCHEMAS}/officeDocument/2006/relationships"><sheets><sheet name="Quietband" sheetId="1" r:id="worksheet"/></sheets></workbook>"#
            ),
        ),
        (
            "xl/styles.xml",
            format!(
                r#"<styleSheet {main}><fonts><font/></fonts><fills><fill><patternFill patternType="none"/></fill></fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId="49" applyNumberFormat="1"/></cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>"#
            ),
        ),
        (
            "xl/sheet.xml",
            format!(
                r#"<worksheet {main}><cols><col min="1" max="{width}" width="24" customWidth="1" style="1"/></cols><sheetData>{data}</sheetData></worksheet>"#
            ),
        ),
    ];
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in parts {
        archive.start_file(name, SimpleFileOptions::default())?;
        archive.write_all(xml.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Column, Source, Table};

    #[test]
    fn any_text_reads_back_from_both_formats_and_none_is_a_formula() {
        const TEXT: Column = Column::required(&["text"]);
        let texts = ["=1+1", "'=1+1", "'t Hoen", "-30.5", "a, \"b\"\n<c> & d", "007", "a_x0041_"];
        let rows: Vec<_> =
            ["text"].iter().chain(&texts).map(|text| vec![text.to_string(), "-".into()]).collect();
        let csv = write_csv(&rows).unwrap();
        assert!(
            String::from_utf8_lossy(&csv).contains("\n'=1+1,'-\n''=1+1,'-\n't Hoen,'-\n-30.5,")
        );
        for bytes in [csv, write_xlsx(&rows).unwrap()] {
            let read = Table::open(&Source::bytes(bytes), &[TEXT])
                .unwrap()
                .map(|row| unguarded(&row.unwrap().require(&TEXT).unwrap().text()).to_owned());
            assert_eq!(read.collect::<Vec<_>>(), texts);
        }
    }
}
