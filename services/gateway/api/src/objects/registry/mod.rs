mod answers;
mod directory;
mod filings;
mod fleets;
mod grants;
mod history;

pub use answers::*;
pub use directory::*;
pub use filings::*;
pub use fleets::*;
pub use grants::*;
