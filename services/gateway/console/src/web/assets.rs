//! The style sheet, the script and the icon. Their addresses change with their content, so a
//! browser may keep them for good.

use std::sync::LazyLock;

use axum::{Router, http::header, routing::get};
use quietband_schema::secret::Digest;

pub struct Asset {
    name: &'static str,
    media_type: &'static str,
    pub content: &'static str,
}

pub const STYLE: Asset = Asset {
    name: "console.css",
    media_type: "text/css; charset=utf-8",
    content: concat!(
        include_str!("../../assets/base.css"),
        include_str!("../../assets/layout.css"),
        include_str!("../../assets/forms.css"),
        include_str!("../../assets/parts.css"),
        include_str!("../../assets/registry.css"),
        include_str!("../../assets/tracking.css"),
        include_str!("../../assets/paging.css"),
        include_str!("../../assets/record.css"),
    ),
};
pub const SCRIPT: Asset = Asset {
    name: "console.js",
    media_type: "text/javascript; charset=utf-8",
    content: include_str!("../../assets/console.js"),
};
pub const ICON: Asset = Asset {
    name: "icon.svg",
    media_type: "image/svg+xml",
    content: include_str!("../../assets/icon.svg"),
};

const ALL: [Asset; 3] = [STYLE, SCRIPT, ICON];

static VERSION: LazyLock<Digest> =
    LazyLock::new(|| Digest::of(ALL.map(|asset| asset.content).concat().as_bytes()));

impl Asset {
    pub fn url(&self) -> String {
        format!("/assets/{}?{}", self.name, &VERSION.as_str()[..12])
    }
}

pub fn routes() -> Router {
    ALL.into_iter().fold(Router::new(), |routes, Asset { name, media_type, content }| {
        let headers = [
            (header::CONTENT_TYPE, media_type),
            (header::CACHE_CONTROL, "public, max-age=31536000, immutable"),
            (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        ];
        routes.route(&format!("/assets/{name}"), get((headers, content)))
    })
}
