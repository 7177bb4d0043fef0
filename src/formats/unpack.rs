//! Takes the graph's file out of gzip, tar and zip, in whatever order they are nested.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, Read};

use flate2::bufread::{DeflateDecoder, GzDecoder};
use rawzip::{CompressionMethod as Method, ZipArchive};

use super::foreign::{OFFICE_DOCUMENT, SAVE_AS_CSV, UNPACK, refusal};
use super::limits::{MAX_FILE_BYTES, check_bytes, grow};
use super::members::Members;
use super::wording::{file_error, printable};
use crate::error::{Error, Result};
use crate::limits::reserve;
use crate::progress::Progress;

/// Enough for a compressed file in a compressed tar archive in a zip archive. An archive can hold itself.
const MAX_LAYERS: usize = 4;

type Stream<'a> = Box<dyn Read + 'a>;

/// Fills in the `members` of any archive. A file that is not packed comes back as it is.
pub(super) fn unpack<'a>(
    bytes: &'a [u8],
    members: &mut Members,
    progress: Progress,
) -> Result<Cow<'a, [u8]>> {
    let mut file = Cow::from(bytes);
    for layer in 0..=MAX_LAYERS {
        let progress = progress.step(layer, MAX_LAYERS);
        file = Cow::from(if file.starts_with(b"\x1f\x8b") {
            expand(&|| Ok(Box::new(Gzip(GzDecoder::new(&file)))), progress)?
        } else if file.starts_with(b"PK\x03\x04") || file.starts_with(b"PK\x05\x06") {
            from_zip(&file, members, progress)?
        } else if matches!(file.get(257..263), Some(b"ustar\0" | b"ustar ")) && file[..257].contains(&0) {
            from_tar(&file, members, progress)?
        } else {
            return Ok(file);
        });
    }
    Err(refusal("packed too many times over", UNPACK))
}

fn from_zip(bytes: &[u8], members: &mut Members, progress: Progress) -> Result<Vec<u8>> {
    let archive = ZipArchive::from_slice(bytes).map_err(damaged)?;
    let (mut entries, mut files) = (archive.entries(), Vec::new());
    while let Some(entry) = entries.next_entry().map_err(damaged)? {
        let path = entry.file_path();
        if matches!(path.as_bytes(), b"[Content_Types].xml" | b"META-INF/manifest.xml") {
            return Err(refusal(OFFICE_DOCUMENT, SAVE_AS_CSV));
        }
        if !entry.is_dir() {
            grow(&mut files, 1)?;
            files.push((printable(path.as_bytes()), entry));
        }
    }
    extract(&files, members, progress, |entry| {
        check_bytes(entry.uncompressed_size_hint())?;
        let packed = archive.get_entry(entry.wayfinder()).map_err(damaged)?;
        let stream: Stream = match (entry.compression_method(), entry.flags().is_encrypted()) {
            (Method::STORE, false) => Box::new(packed.data()),
            (Method::DEFLATE, false) => Box::new(DeflateDecoder::new(packed.data())),
            _ => return Err(refusal("a zip archive that is encrypted or does not use Deflate", UNPACK)),
        };
        Ok(Box::new(packed.verifying_reader(stream)))
    })
}

fn from_tar(bytes: &[u8], members: &mut Members, progress: Progress) -> Result<Vec<u8>> {
    let (mut archive, mut files) = (tar::Archive::new(io::Cursor::new(bytes)), Vec::new());
    for entry in archive.entries_with_seek().map_err(damaged)? {
        let entry = entry.map_err(damaged)?;
        if entry.header().entry_type().is_file() {
            let rest = usize::try_from(entry.raw_file_position()).ok().and_then(|start| bytes.get(start..));
            let contents = usize::try_from(entry.size()).ok().and_then(|size| rest?.get(..size));
            files.push((printable(entry.path_bytes()), contents.ok_or_else(|| damaged("in a file"))?));
        }
    }
    extract(&files, members, progress, |&contents| Ok(Box::new(contents)))
}

/// Unpacks the graph among the `files`, and any lists of its vertices.
fn extract<'a, T>(
    files: &[(String, T)],
    members: &mut Members,
    progress: Progress,
    open: impl Fn(&T) -> Result<Stream<'a>>,
) -> Result<Vec<u8>> {
    // A member of a member is called by both paths.
    let outer = members.chosen.as_ref().map_or(String::new(), |path| format!("{path}/"));
    let paths: Vec<_> = files.iter().map(|(path, _)| format!("{outer}{path}")).collect();
    let graph = members.choose(&paths)?;
    let contents = |at: usize, progress| expand(&|| open(&files[at].1), progress);
    for at in members.choose_vertex_lists(&paths, &paths[graph]) {
        members.vertex_lists.push((paths[at].clone(), contents(at, progress.part(0.0, 0.0))?));
        check_bytes(members.vertex_lists.iter().map(|(_, bytes)| bytes.len() as u64).sum())?;
    }
    contents(graph, progress)
}

/// Streams one after another. Unlike flate2's `MultiGzDecoder`, it allows the padding that tar adds in a pipe.
struct Gzip<'a>(GzDecoder<&'a [u8]>);

impl Read for Gzip<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let (count, rest) = (self.0.read(buffer)?, *self.0.get_ref());
            let is_padding = |byte: &u8| *byte == 0 || byte.is_ascii_whitespace();
            if count > 0 || buffer.is_empty() || rest.iter().all(is_padding) {
                return Ok(count);
            }
            self.0 = GzDecoder::new(rest);
        }
    }
}

/// Reads the stream twice. The first time only measures it, so that one without end takes no memory.
fn expand<'a>(open: &dyn Fn() -> Result<Stream<'a>>, progress: Progress) -> Result<Vec<u8>> {
    const STEP: u64 = 1 << 20;
    let (mut stream, mut size) = (open()?, 0);
    while let read @ 1.. = io::copy(&mut stream.by_ref().take(STEP), &mut io::sink()).map_err(damaged)? {
        size += read;
        check_bytes(size.min(MAX_FILE_BYTES as u64 + 1))?;
        progress.report(0.0)?;
    }
    let (mut stream, mut bytes) = (open()?, Vec::new());
    reserve(&mut bytes, size as usize)?;
    while io::copy(&mut stream.by_ref().take(STEP), &mut bytes).map_err(damaged)? > 0 {
        progress.report(bytes.len() as f64 / size as f64)?;
    }
    Ok(bytes)
}

fn damaged(cause: impl Display) -> Error {
    let cause = printable(cause.to_string());
    file_error(format!("the compressed file or archive is damaged or cut short ({cause}). Download it again"))
}
