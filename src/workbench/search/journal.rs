//! The `--out` file of a search, in JSON Lines: a header, then codes and bookmarks, then an end.
//!
//! Only what stands before a bookmark counts. Resuming cuts the file back to the last one, so a crash neither loses a
//! code nor repeats one.

use super::Query;
use crate::algebra::notation::listed;
use crate::algebra::{Error, Result, Ring, refuse};
use crate::code::Bookmark;
use crate::lang::RingSpec;
use crate::workbench::files::{self, failure};
use serde::{Deserialize, Serialize};
use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

const MOST_LINE_BYTES: u64 = 4 << 20;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Header {
    #[serde(deserialize_with = "files::version")]
    version: u32,
    field: String,
    modulus: String,
    theta: u64,
    beta: String,
    pub search: Query,
    /// (i, of).
    pub shard: (u64, u64),
}

/// A code, found as candidate number `index` of its length.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Found {
    pub generator: String,
    pub n: usize,
    pub k: usize,
    pub d: usize,
    pub index: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Line {
    Code(Found),
    Bookmark { length: usize, next: u64, best: usize },
    End { finished: bool },
}

impl Header {
    pub fn new(RingSpec { field, modulus, theta, beta }: RingSpec, search: Query, shard: (u64, u64)) -> Self {
        Self { version: 1, field, modulus: modulus.unwrap_or_default(), theta, beta, search, shard }
    }

    pub fn ring(&self) -> Result<Ring> {
        let (field, modulus, beta) = (self.field.clone(), Some(self.modulus.clone()), self.beta.clone());
        RingSpec { field, modulus, theta: self.theta, beta }.build()
    }
}

struct Reader {
    path: PathBuf,
    source: BufReader<File>,
    /// The lines and the bytes read.
    place: (usize, u64),
}

/// What a file safely holds.
#[derive(Default)]
pub struct Held {
    bytes: u64,
    /// With its length.
    pub bookmark: Option<(usize, Bookmark)>,
    pub finished: bool,
}

impl Reader {
    fn open(path: &Path) -> Result<(Self, Option<Header>)> {
        let source = BufReader::new(File::open(path).map_err(|error| failure(path, error))?);
        let mut reader = Self { path: path.into(), source, place: (0, 0) };
        let header = reader.line()?;
        Ok((reader, header))
    }

    /// `None` at the end, or at a last line that was cut short.
    fn line<T: serde::de::DeserializeOwned>(&mut self) -> Result<Option<T>> {
        loop {
            let mut bytes = Vec::new();
            let count = (&mut self.source)
                .take(MOST_LINE_BYTES)
                .read_until(b'\n', &mut bytes)
                .map_err(|error| failure(&self.path, error))?;
            self.place = (self.place.0 + 1, self.place.1 + count as u64);
            if self.place.0 == 1 && bytes.iter().take(4).any(|&byte| byte == 0 || byte == 0xff) {
                return Err(failure(&self.path, "a search's file is UTF-8, and this one is UTF-16 or binary"));
            }
            let text = String::from_utf8_lossy(&bytes);
            let text = text.trim_start_matches('\u{feff}').trim();
            let whole = bytes.ends_with(b"\n") || count as u64 == MOST_LINE_BYTES;
            match serde_json::from_str(text) {
                _ if whole && text.is_empty() => {}
                Ok(line) if whole || text.starts_with("{\"finished\"") => return Ok(Some(line)),
                Err(error) if whole => {
                    return Err(failure(
                        &self.path,
                        format!("line {} is not a line of a search: {error}", self.place.0),
                    ));
                }
                _ => return Ok(None),
            }
        }
    }

    fn held(&mut self) -> Result<Held> {
        let mut held = Held { bytes: self.place.1, ..Held::default() };
        while let Some(line) = self.line()? {
            match line {
                Line::Code(_) => continue,
                Line::Bookmark { length, next, best } => held.bookmark = Some((length, Bookmark { next, best })),
                Line::End { finished } => held.finished = finished,
            }
            held.bytes = self.place.1;
        }
        Ok(held)
    }

    fn code(&mut self) -> Result<Option<Found>> {
        loop {
            match self.line()? {
                Some(Line::Code(found)) => return Ok(Some(found)),
                Some(_) => {}
                None => return Ok(None),
            }
        }
    }
}

pub struct Journal {
    path: PathBuf,
    out: BufWriter<File>,
}

impl Journal {
    /// Starts the file, or takes it up where it is safe to. A file of any other content is left as it is.
    pub fn open(path: &Path, header: &Header) -> Result<(Self, Held)> {
        let broken = |error: std::io::Error| failure(path, error);
        let mut file = File::options().write(true).create(true).truncate(false).open(path).map_err(broken)?;
        if let Err(std::fs::TryLockError::WouldBlock) = file.try_lock() {
            return Err(failure(path, "another search is writing to this file"));
        }
        let mut held = Held::default();
        // A crash may have cut this search's own header short.
        let (size, own) =
            (file.metadata().map_err(broken)?.len(), serde_json::to_vec(header).expect("it is plain data"));
        if size > own.len() as u64 || (size > 0 && !own.starts_with(&std::fs::read(path).map_err(broken)?)) {
            match Reader::open(path)? {
                (mut reader, Some(own)) if own == *header => held = reader.held()?,
                (_, Some(other)) => {
                    let (shard, of) = other.shard;
                    return Err(failure(
                        path,
                        format!(
                            "this file is from another search: over F{}, {}, shard {shard}/{of}",
                            other.field,
                            other.search.describe()
                        ),
                    ));
                }
                (_, None) => return Err(failure(path, "this file holds something else than this search")),
            }
            file.set_len(held.bytes).and_then(|()| file.seek(SeekFrom::End(0))).map_err(broken)?;
        }
        let mut journal = Self { path: path.into(), out: BufWriter::new(file) };
        if held.bytes == 0 {
            journal.write(header, true)?;
        }
        Ok((journal, held))
    }

    /// The codes that the file already has.
    pub fn codes(&self) -> Result<impl Iterator<Item = Result<Found>> + use<>> {
        let mut reader = Reader::open(&self.path)?.0;
        Ok(std::iter::from_fn(move || reader.code().transpose()))
    }

    fn write(&mut self, line: &impl Serialize, flush: bool) -> Result<()> {
        let text = serde_json::to_string(line).expect("these lines are plain data");
        let written = writeln!(self.out, "{text}").and_then(|()| if flush { self.out.flush() } else { Ok(()) });
        written.map_err(|error| {
            failure(&self.path, format!("{error}. What it holds is intact: run the same command to go on"))
        })
    }

    pub fn code(&mut self, found: &Found) -> Result<()> {
        self.write(found, false)
    }

    pub fn bookmark(&mut self, length: usize, Bookmark { next, best }: Bookmark) -> Result<()> {
        self.write(&Line::Bookmark { length, next, best }, true)
    }

    pub fn finish(&mut self) -> Result<()> {
        self.write(&Line::End { finished: true }, true)
    }
}

/// The header of a complete set of shards, and their codes in the order of the whole search.
pub fn merge(paths: &[PathBuf]) -> Result<(Header, impl Iterator<Item = Result<Found>>)> {
    let (mut first, mut shards, mut faults) = (None::<Header>, std::collections::BTreeMap::new(), Vec::new());
    for path in paths {
        let inspected = Reader::open(path).and_then(|(mut reader, header)| {
            let Some(header) = header else {
                return Err(failure(path, "this shard is unfinished, or the file is not a search: it has no header"));
            };
            let ((shard, of), reference) = (header.shard, first.get_or_insert(header.clone()));
            if (Header { shard: (reference.shard.0, of), ..header }) != *reference || shard >= of {
                return Err(failure(path, format!("shard {shard}/{of} is from another search than the first file")));
            } else if shards.insert(shard, path).is_some() {
                return Err(failure(path, format!("shard {shard}/{of} is given twice")));
            }
            if reader.held()?.finished {
                Ok(())
            } else {
                Err(failure(path, format!("shard {shard}/{of} is unfinished")))
            }
        });
        faults.extend(inspected.err().as_ref().map(Error::to_string));
    }
    let of = first.as_ref().map_or(0, |header| header.shard.1);
    let missing: Vec<_> = (0..of)
        .filter(|shard| !shards.contains_key(shard))
        .take(100)
        .map(|shard| format!("shard {shard}/{of}"))
        .collect();
    faults.extend((!missing.is_empty()).then(|| format!("missing: {}", listed(missing))));
    let (Some(header), true) = (first, faults.is_empty()) else { refuse!("{}", faults.join("\n")) };

    let mut heads = std::collections::BTreeMap::new();
    let mut readers = shards.values().map(|path| Ok(Reader::open(path)?.0)).collect::<Result<Vec<_>>>()?;
    let mut spent: Vec<_> = (0..readers.len()).collect();
    let next = move || {
        for shard in spent.drain(..) {
            match readers[shard].code() {
                Ok(found) => heads.extend(found.map(|found| ((found.n, found.index, shard), found))),
                Err(error) => return Some(Err(error)),
            }
        }
        let ((.., shard), found) = heads.pop_first()?;
        spent.push(shard);
        Some(Ok(found))
    };
    Ok((header, std::iter::from_fn(next)))
}
