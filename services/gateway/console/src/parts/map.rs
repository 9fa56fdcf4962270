use maud::{Markup, PreEscaped, html};
use quietband_check::{Overlay, draw_overlay};
use quietband_geography::Atlas;
use quietband_runtime::{Result, aside};

/// On the built-in map, unless another is given.
pub async fn map(atlas: Option<Atlas>, overlay: Overlay) -> Result<Markup> {
    let drawn = aside(move || draw_overlay(&atlas.unwrap_or_else(Atlas::built_in), &overlay));
    // The map escapes its own text, and holds no script or style.
    Ok(html! { @if let Some(svg) = drawn.await? { .map lang="en" { (PreEscaped(svg)) } } })
}
