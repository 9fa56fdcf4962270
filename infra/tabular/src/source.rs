//! Where the bytes come from, and how they become text.

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Cursor, Read},
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::FileError;

/// The encoding is judged from this much of a file.
const SNIFFED_BYTES: u64 = 1 << 20;

const NOT_TEXT: [(&[u8], &str); 6] = [
    (b"\x1f\x8b", "a gzip archive: unpack it first"),
    (b"PK\x03\x04", "a zip archive or a workbook, where text is expected"),
    (b"\xd0\xcf\x11\xe0", "an old or encrypted Excel file: save it as xlsx or CSV"),
    (b"%PDF", "a PDF document, not data"),
    (b"\xff\xfe\0\0", "UTF-32 text: save it as UTF-8"),
    (b"\0\0\xfe\xff", "UTF-32 text: save it as UTF-8"),
];

pub(crate) type Text = Box<dyn BufRead + Send>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SizeLimits {
    pub file_bytes: u64,
    pub unpacked_workbook_bytes: u64,
}

impl Default for SizeLimits {
    fn default() -> Self {
        Self { file_bytes: 1 << 30, unpacked_workbook_bytes: 100 << 20 }
    }
}

#[derive(Clone, Debug)]
enum Content {
    File(PathBuf),
    Memory(Arc<[u8]>),
}

/// A file on disk or in memory. It can be read more than once.
#[derive(Clone, Debug)]
pub struct Source {
    content: Content,
    size: u64,
    pub(crate) limits: SizeLimits,
    progress: Arc<AtomicU64>,
}

impl Source {
    pub fn bytes(bytes: impl AsRef<[u8]>) -> Self {
        let bytes = bytes.as_ref();
        Self::new(Content::Memory(bytes.into()), bytes.len() as u64)
    }

    /// A pipe can be read only once, so it is taken into memory, up to the default limit.
    pub fn path(path: &Path) -> Result<Self, FileError> {
        let file = File::open(path)?;
        let metadata = file.metadata()?;
        if metadata.is_file() {
            return Ok(Self::new(Content::File(path.to_owned()), metadata.len()));
        }
        let (limit, mut bytes) = (SizeLimits::default().file_bytes, Vec::new());
        if file.take(limit + 1).read_to_end(&mut bytes)? as u64 > limit {
            return Err(FileError::TooLarge { what: "piped input", limit });
        }
        Ok(Self::bytes(bytes))
    }

    fn new(content: Content, size: u64) -> Self {
        Self { content, size, limits: SizeLimits::default(), progress: Arc::default() }
    }

    pub fn with_limits(self, limits: SizeLimits) -> Self {
        Self { limits, ..self }
    }

    pub fn size(&self) -> u64 {
        self.size
    }

    /// How many bytes the latest reader has taken.
    pub fn progress(&self) -> u64 {
        self.progress.load(Ordering::Relaxed)
    }

    /// The same file, for a look ahead that does not count as progress.
    pub fn aside(&self) -> Self {
        Self { progress: Arc::default(), ..self.clone() }
    }

    /// The whole of a small file, decoded.
    pub fn read_to_string(&self) -> Result<String, FileError> {
        Ok(io::read_to_string(self.text()?)?)
    }

    pub(crate) fn head(&self, most: u64) -> Result<Vec<u8>, FileError> {
        let mut head = Vec::new();
        self.open()?.take(most).read_to_end(&mut head)?;
        Ok(head)
    }

    /// The file as UTF-8, without a byte-order mark. What cannot be decoded becomes U+FFFD.
    pub(crate) fn text(&self) -> Result<Text, FileError> {
        let head = self.head(SNIFFED_BYTES)?;
        if let Some((_, what)) = NOT_TEXT.iter().find(|(magic, _)| head.starts_with(magic)) {
            return Err(FileError::Unsupported(what));
        }
        let decoder = DecodeReaderBytesBuilder::new()
            .encoding(Some(encoding(&head)))
            .bom_override(true)
            .strip_bom(true)
            .build(self.open()?);
        Ok(Box::new(BufReader::with_capacity(1 << 16, decoder)))
    }

    fn open(&self) -> Result<impl Read + Send + use<>, FileError> {
        if self.size > self.limits.file_bytes {
            return Err(FileError::TooLarge { what: "the file", limit: self.limits.file_bytes });
        }
        let inner: Box<dyn Read + Send> = match &self.content {
            Content::File(path) => Box::new(File::open(path)?),
            Content::Memory(bytes) => Box::new(Cursor::new(bytes.clone())),
        };
        self.progress.store(0, Ordering::Relaxed);
        Ok(Counted { inner, count: self.progress.clone() })
    }
}

fn encoding(head: &[u8]) -> &'static Encoding {
    if let Some((marked, _)) = Encoding::for_bom(head) {
        return marked;
    }
    let mostly_zero = |first| {
        head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > head.len() / 4
    };
    match std::str::from_utf8(head) {
        _ if mostly_zero(1) => UTF_16LE,
        _ if mostly_zero(0) => UTF_16BE,
        // With no length, the error is only that the head ends in mid-character.
        Err(error) if error.error_len().is_some() => {
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(head, false);
            detector.guess(None, Utf8Detection::Deny)
        }
        _ => UTF_8,
    }
}

struct Counted {
    inner: Box<dyn Read + Send>,
    count: Arc<AtomicU64>,
}

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.inner.read(buffer)?;
        self.count.fetch_add(read as u64, Ordering::Relaxed);
        Ok(read)
    }
}
