use std::io;

use quietband_geography::GeoJsonError;
use quietband_tracks::FileError;

use crate::StationError;

/// Why a check could not be made. Each names the file at fault.
#[derive(Debug, thiserror::Error)]
pub enum CheckError {
    #[error("{name}: {cause}")]
    File { name: String, cause: FileError },
    #[error("{name}: {cause}")]
    Station { name: String, cause: StationError },
    #[error("{name}: {cause}")]
    Areas { name: String, cause: GeoJsonError },
    #[error("{name}: it has no rows to check")]
    NoRows { name: String },
    #[error("cannot write the results: {0}")]
    Output(#[from] io::Error),
}

impl CheckError {
    pub(crate) fn in_file<E: Into<FileError>>(name: impl ToString) -> impl FnOnce(E) -> Self {
        move |cause| Self::File { name: name.to_string(), cause: cause.into() }
    }
}
