//! Checks a case file: its log, and then each of its files against that.

use std::io::{BufReader, Read, Seek};

use quietband_schema::secret::Digest;
use sha2::{Digest as _, Sha256};
use zip::ZipArchive;

use crate::{Fault, Summary, Trust, verify_export};

pub const LOG: &str = "log.jsonl";
/// The folder of what the parties handed in. An entry of the case holds the hash of each.
pub const ENCLOSURES: &str = "enclosures/";
/// Far more than any file that Quietband takes in, so that an archive cannot keep this busy for ever.
const LARGEST_FILE: u64 = 4 << 30;

pub fn verify_case_file(archive: impl Read + Seek, trust: &Trust) -> Result<Summary, Fault> {
    let failed = |place: &str, cause: &str| Fault::Failed {
        place: place.to_owned(),
        cause: cause.to_owned(),
    };
    let mut archive = ZipArchive::new(archive)
        .map_err(|error| Fault::Unusable(format!("it is no ZIP file: {error}")))?;
    let log = archive.by_name(LOG).map_err(|_| failed(LOG, "it is missing"))?;
    let summary = verify_export(BufReader::new(log), trust).map_err(|fault| match fault {
        Fault::Failed { place, cause } => failed(&format!("{LOG}, {place}"), &cause),
        unusable => unusable,
    })?;
    for index in 0..archive.len() {
        let name = archive.name_for_index(index).and_then(Result::ok).unwrap_or_default();
        if name != LOG && !name.ends_with('/') && !summary.files.contains_key(&*name) {
            return Err(failed(&name.escape_debug().to_string(), "it has been added"));
        }
    }
    for (name, (sha256, salt)) in &summary.files {
        let mut file =
            archive.by_name(name).map_err(|_| failed(name, "it is missing"))?.take(LARGEST_FILE);
        let mut hasher = Sha256::new_with_prefix(
            salt.iter().flat_map(hex::decode).flatten().collect::<Vec<_>>(),
        );
        std::io::copy(&mut file, &mut hasher).map_err(|_| failed(name, "it is damaged"))?;
        if Digest::from(hasher) != *sha256 {
            return Err(failed(name, "it has been changed"));
        }
        if name.starts_with(ENCLOSURES) && !summary.vouched_for.contains(sha256.as_str()) {
            return Err(failed(name, "no entry of the case holds its hash"));
        }
    }
    Ok(summary)
}
