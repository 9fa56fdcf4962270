//! Opens S/MIME's opaque envelope (RFC 5652). The signature is not checked. Mail programs write
//! BER with open lengths, which libraries for DER refuse.

use asn1_rs::{Any, FromBer, Tag};

/// 1.2.840.113549.1, under which all the types of content are.
const PKCS: &[u8] = b"\x2a\x86\x48\x86\xf7\x0d\x01";
const SIGNED_DATA: &[u8] = b"\x07\x02";

pub(crate) enum Envelope {
    Signed(Vec<u8>),
    /// Encrypted, compressed or cut short.
    Unreadable,
}

/// `None` if it is no envelope.
pub(crate) fn open(bytes: &[u8]) -> Option<Envelope> {
    let head = bytes.get(..20).filter(|head| head[0] == 0x30)?;
    let has_type = head.windows(PKCS.len()).any(|it| it == PKCS);
    has_type.then(|| signed_content(bytes).map_or(Envelope::Unreadable, Envelope::Signed))
}

fn signed_content(bytes: &[u8]) -> Option<Vec<u8>> {
    let info = nth(bytes, 0)?;
    (nth(info, 0)?.strip_prefix(PKCS)? == SIGNED_DATA).then_some(())?;
    let signed_data = nth(nth(info, 1)?, 0)?;
    let content = elements(nth(nth(signed_data, 2)?, 1)?).next()?;
    if !content.header.is_constructed() {
        return Some(content.data.to_vec());
    }
    let pieces = elements(content.data).filter(|piece| piece.tag() == Tag::OctetString);
    Some(pieces.flat_map(|piece| piece.data).copied().collect())
}

fn nth(sequence: &[u8], index: usize) -> Option<&[u8]> {
    elements(sequence).nth(index).map(|element| element.data)
}

fn elements(mut rest: &[u8]) -> impl Iterator<Item = Any<'_>> {
    std::iter::from_fn(move || {
        let element;
        (rest, element) = Any::from_ber(rest).ok()?;
        Some(element)
    })
}
