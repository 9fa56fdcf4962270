//! Word processors do not agree on SVG, so a map goes as PNG.

use anyhow::Context;
use resvg::{
    tiny_skia::{Color, Pixmap, Transform},
    usvg::{FontdbResolver, Options, Resolvers, Tree, fontdb::Database},
};

/// Sharp enough for paper.
const SCALE: f32 = 1.5;

#[derive(Clone, Debug)]
pub struct Picture {
    pub png: Vec<u8>,
    pub(crate) width: u32,
    pub(crate) height: u32,
}

impl Picture {
    /// The font is built in, so that a host without any still draws the labels and the map's credit.
    pub fn of_svg(svg: &str) -> anyhow::Result<Self> {
        let mut fonts = Database::new();
        fonts.load_font_data(dejavu::sans_condensed::regular().to_vec());
        let family = fonts.faces().find_map(|face| Some(face.families.first()?.0.clone()));
        fonts.set_sans_serif_family(family.context("the font is unreadable")?);
        let fonts = FontdbResolver::new(move || fonts);
        let resolvers = Resolvers { font: &fonts, ..Resolvers::default() };
        let tree = Tree::from_str(svg, &Options::default(), &resolvers)?;
        let size = tree.size().to_int_size().scale_by(SCALE).context("the picture is empty")?;
        let mut pixels =
            Pixmap::new(size.width(), size.height()).context("the picture is too large")?;
        pixels.fill(Color::WHITE);
        resvg::render(&tree, Transform::from_scale(SCALE, SCALE), &mut pixels.as_mut());
        Ok(Self { png: pixels.encode_png()?, width: size.width(), height: size.height() })
    }
}
