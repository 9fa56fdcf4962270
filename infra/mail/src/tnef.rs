//! Unpacks Outlook's `winmail.dat`, as Microsoft's [MS-OXTNEF] describes it. The one crate for this
//! reads no MAPI properties, and those hold the text and the long names of files.

use encoding_rs::{Encoding, UTF_16LE, WINDOWS_1252};

use crate::{File, charset, html, rtf};

const SIGNATURE: &[u8] = b"\x78\x9f\x3e\x22";

mod attribute {
    pub const BODY: u16 = 0x800c;
    pub const FILE_DATA: u16 = 0x800f;
    pub const FILE_TITLE: u16 = 0x8010;
    pub const FILE_BEGINS: u16 = 0x9002;
    pub const MESSAGE_PROPERTIES: u16 = 0x9003;
    pub const FILE_PROPERTIES: u16 = 0x9005;
    pub const CODE_PAGE: u16 = 0x9007;
}

mod property {
    pub const BODY: u16 = 0x1000;
    pub const RTF_BODY: u16 = 0x1009;
    pub const HTML_BODY: u16 = 0x1013;
    pub const FILE_DATA: u16 = 0x3701;
    pub const LONG_FILE_NAME: u16 = 0x3707;
    /// From here on, a property carries its name.
    pub const FIRST_NAMED: u16 = 0x8000;
}

mod kind {
    pub const OBJECT: u16 = 0x0d;
    pub const STRING: u16 = 0x1e;
    pub const UNICODE: u16 = 0x1f;
    pub const BINARY: u16 = 0x102;
    pub const MANY: u16 = 0x1000;
}

pub(crate) struct Container {
    pub text: String,
    pub files: Vec<File>,
    /// Mails within it, each a container again.
    pub enclosed: Vec<Vec<u8>>,
    pub is_damaged: bool,
    code_page: &'static Encoding,
}

/// `None` if it is no such container.
pub(crate) fn unpack(bytes: &[u8]) -> Option<Container> {
    let mut input = Input(bytes.strip_prefix(SIGNATURE)?.get(2..).unwrap_or_default());
    let mut container = Container {
        text: String::new(),
        files: Vec::new(),
        enclosed: Vec::new(),
        is_damaged: false,
        code_page: WINDOWS_1252,
    };
    // Some gateways add a line end.
    while !input.0.trim_ascii().is_empty() {
        let Some((id, value)) = input.attribute() else {
            container.is_damaged = true;
            break;
        };
        container.is_damaged |= container.take(id, value).is_none();
    }
    Some(container)
}

impl Container {
    fn take(&mut self, id: u16, value: &[u8]) -> Option<()> {
        match id {
            attribute::CODE_PAGE => {
                self.code_page = codepage::to_encoding(Input(value).u16()?).unwrap_or(WINDOWS_1252);
            }
            attribute::BODY => self.text = self.string(kind::STRING, value),
            attribute::FILE_BEGINS => {
                self.files.push(File { name: String::new(), content: Vec::new() })
            }
            attribute::FILE_TITLE => self.files.last_mut()?.name = self.string(kind::STRING, value),
            attribute::FILE_DATA => self.files.last_mut()?.content = value.to_vec(),
            attribute::MESSAGE_PROPERTIES | attribute::FILE_PROPERTIES => {
                let mut input = Input(value);
                for _ in 0..input.u32()? {
                    let (id, kind, value) = input.property()?;
                    self.take_property(id, kind, value)?;
                }
            }
            _ => {}
        }
        Some(())
    }

    fn take_property(&mut self, id: u16, kind: u16, value: &[u8]) -> Option<()> {
        match id {
            property::BODY => self.text = self.string(kind, value),
            property::HTML_BODY if self.text.is_empty() => {
                self.text = html::to_text(&self.string(kind, value));
            }
            property::RTF_BODY if self.text.is_empty() => self.text = rtf::to_text(value)?,
            property::LONG_FILE_NAME => self.files.last_mut()?.name = self.string(kind, value),
            property::FILE_DATA => {
                // An object begins with the identifier of its interface.
                let data = value.get(if kind == kind::OBJECT { 16 } else { 0 }..)?.to_vec();
                if kind == kind::OBJECT && data.starts_with(SIGNATURE) {
                    self.files.pop();
                    self.enclosed.push(data);
                } else {
                    self.files.last_mut()?.content = data;
                }
            }
            _ => {}
        }
        Some(())
    }

    fn string(&self, kind: u16, value: &[u8]) -> String {
        let text = match kind {
            kind::UNICODE => UTF_16LE.decode(value).0.into_owned(),
            _ => charset::decode(value, Some(self.code_page.name())),
        };
        text.trim_end_matches('\0').to_owned()
    }
}

struct Input<'a>(&'a [u8]);

impl<'a> Input<'a> {
    /// A level, an identifier, a type, the value behind its length, and a checksum.
    fn attribute(&mut self) -> Option<(u16, &'a [u8])> {
        let (_level, id, _kind) = (self.take(1)?, self.u16()?, self.u16()?);
        let length = self.u32()?;
        let (value, _checksum) = (self.take(length)?, self.u16()?);
        Some((id, value))
    }

    /// Its identifier, its type and its last value.
    fn property(&mut self) -> Option<(u16, u16, &'a [u8])> {
        let (flagged, id) = (self.u16()?, self.u16()?);
        if id >= property::FIRST_NAMED {
            let (_set, is_number) = (self.take(16)?, self.u32()? == 0);
            if is_number { self.take(4) } else { self.counted() }?;
        }
        let kind = flagged & !kind::MANY;
        let width = match kind {
            kind::OBJECT | kind::STRING | kind::UNICODE | kind::BINARY => None,
            0x01..=0x04 | 0x0a | 0x0b => Some(4),
            0x05..=0x07 | 0x14 | 0x40 => Some(8),
            0x48 => Some(16),
            _ => return None,
        };
        let count = if width.is_none() || flagged != kind { self.u32()? } else { 1 };
        let mut value: &[u8] = &[];
        for _ in 0..count {
            value = match width {
                Some(width) => self.take(width)?,
                None => self.counted()?,
            };
        }
        Some((id, kind, value))
    }

    /// A value behind its length, padded to four bytes.
    fn counted(&mut self) -> Option<&'a [u8]> {
        let length = self.u32()?;
        let value = self.take(length)?;
        self.take(length.next_multiple_of(4) - length).map(|_| value)
    }

    fn take(&mut self, length: usize) -> Option<&'a [u8]> {
        self.0.split_off(..length)
    }

    fn u16(&mut self) -> Option<u16> {
        Some(u16::from_le_bytes(self.take(2)?.try_into().ok()?))
    }

    fn u32(&mut self) -> Option<usize> {
        u32::from_le_bytes(self.take(4)?.try_into().ok()?).try_into().ok()
    }
}
