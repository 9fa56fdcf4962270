//! Reaching a person at any hour (resolves 5.4): who is on call, who is tried next, and what comes
//! back by mail.

mod call;
mod desk;
mod mail;
mod telephone;
mod webhook;

pub use call::*;
pub use desk::*;
pub use mail::*;
pub use telephone::*;
pub use webhook::*;
