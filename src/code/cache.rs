//! A value computed on demand that can be dropped again.

use crate::algebra::work::lock;
use std::sync::{Arc, Mutex};

/// The value is computed outside the lock, so no job waits on another where it could not be cancelled.
pub struct Cache<T>(Mutex<Option<Arc<T>>>);

impl<T> Default for Cache<T> {
    fn default() -> Self {
        Self(Mutex::new(None))
    }
}

impl<T> Cache<T> {
    pub fn get(&self) -> Option<Arc<T>> {
        lock(&self.0).clone()
    }

    pub fn get_or(&self, compute: impl FnOnce() -> T) -> Arc<T> {
        self.get().unwrap_or_else(|| {
            let value = Arc::new(compute());
            lock(&self.0).get_or_insert(value).clone()
        })
    }

    pub fn clear(&self) {
        *lock(&self.0) = None;
    }
}
