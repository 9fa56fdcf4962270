//! Lays a letter out on A4. Lengths are in twentieths of a point, and type sizes in halves.

use std::io::Cursor;

use docx_rs::{
    BreakType, Docx, LineSpacing, PageMargin, Paragraph, Pic, Run, RunFonts, Table, TableCell,
    TableCellMargins, TableLayoutType, TableRow, WidthType,
};

use crate::{Letter, Picture, Row};

const A4: (u32, u32) = (11_906, 16_838);
const MARGIN: i32 = 1_304;
const WIDTH: usize = A4.0 as usize - 2 * MARGIN as usize;
const EMU_PER_UNIT: u32 = 635;
const FONT: &str = "Arial";
const SMALL: usize = 18;
const BODY: usize = 21;
const GAP: u32 = 160;

impl Letter {
    pub fn to_docx(&self) -> anyhow::Result<Vec<u8>> {
        let mut page = Docx::new()
            .page_size(A4.0, A4.1)
            .page_margin(PageMargin::new().top(MARGIN).bottom(MARGIN).left(MARGIN).right(MARGIN))
            .default_fonts(RunFonts::new().ascii(FONT).hi_ansi(FONT).cs(FONT))
            .default_size(BODY)
            .add_paragraph(paragraph(run(&self.sender).bold().size(30), 0, 3 * GAP))
            .add_paragraph(paragraph(run(&self.addressee.join("\n")), 0, 2 * GAP))
            .add_table(table(&self.head, WIDTH / 4, BODY).clear_all_border())
            .add_paragraph(paragraph(run(&self.subject).bold(), 2 * GAP, GAP));
        for words in self.text.split("\n\n").map(str::trim).filter(|it| !it.is_empty()) {
            page = page.add_paragraph(paragraph(run(words), 0, GAP));
        }
        page = page
            .add_paragraph(
                paragraph(run(&self.signature.join("\n")), 3 * GAP, 2 * GAP).keep_lines(true),
            )
            .add_table(table(&self.foot, WIDTH / 4, SMALL).clear_all_border());
        for (index, annex) in self.annexes.iter().enumerate() {
            page = page
                .add_paragraph(heading(&annex.title).page_break_before(index == 0))
                .add_table(table(&annex.rows, WIDTH * 2 / 5, SMALL));
        }
        if let Some((picture, (title, caption))) = &self.map {
            page = page
                .add_paragraph(heading(title))
                .add_paragraph(
                    paragraph(Run::new().add_image(across_the_page(picture)), 0, 0).keep_next(true),
                )
                .add_paragraph(paragraph(run(caption).size(SMALL), GAP / 2, 0));
        }
        let mut file = Cursor::new(Vec::new());
        // A document must not end in a table.
        page.add_paragraph(Paragraph::new()).build().pack(&mut file)?;
        Ok(file.into_inner())
    }
}

/// Keeps the line breaks, and drops what XML cannot hold.
fn run(text: &str) -> Run {
    let is_legal = |c: &char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    text.lines().enumerate().fold(Run::new(), |run, (index, line)| {
        let run = if index == 0 { run } else { run.add_break(BreakType::TextWrapping) };
        run.add_text(String::from_iter(line.replace('\t', " ").chars().filter(is_legal)))
    })
}

fn paragraph(run: Run, before: u32, after: u32) -> Paragraph {
    Paragraph::new().add_run(run).line_spacing(LineSpacing::new().before(before).after(after))
}

fn heading(title: &str) -> Paragraph {
    paragraph(run(title).bold().size(24), 2 * GAP, GAP).keep_next(true).outline_lvl(0)
}

fn table(rows: &[Row], labels: usize, size: usize) -> Table {
    let cell = |text: &str, width| {
        TableCell::new().width(width, WidthType::Dxa).add_paragraph(paragraph(
            run(text).size(size),
            0,
            0,
        ))
    };
    let row = |(label, value): &Row| {
        TableRow::new(vec![cell(label, labels), cell(value, WIDTH - labels)])
    };
    Table::new(rows.iter().map(row).collect())
        .set_grid(vec![labels, WIDTH - labels])
        .width(WIDTH, WidthType::Dxa)
        .layout(TableLayoutType::Fixed)
        .margins(TableCellMargins::new().margin(40, 80, 40, 80))
}

fn across_the_page(Picture { png, width, height }: &Picture) -> Pic {
    let across = WIDTH as u32 * EMU_PER_UNIT;
    Pic::new_with_dimensions(png.clone(), *width, *height).size(across, across / width * height)
}
