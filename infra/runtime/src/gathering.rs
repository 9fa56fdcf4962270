//! Lets callers who ask at the same time share one trip to the database. Nobody waits for company,
//! and nobody gets an answer that was begun before they asked.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tokio::sync::{Semaphore, oneshot};

use crate::{Error, Result, Runtime};

const LARGEST: usize = 32;

pub(crate) struct Gathering<Q, A> {
    waiting: Mutex<Vec<(Q, oneshot::Sender<A>)>>,
    turns: Semaphore,
}

impl<Q, A> Gathering<Q, A> {
    /// Callers gather only while `under_way` groups are being answered.
    pub fn new(under_way: usize) -> Arc<Self> {
        Arc::new(Self { waiting: Mutex::default(), turns: Semaphore::new(under_way) })
    }

    fn waiting(&self) -> MutexGuard<'_, Vec<(Q, oneshot::Sender<A>)>> {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn next_group(&self) -> (Vec<Q>, Vec<oneshot::Sender<A>>) {
        let mut waiting = self.waiting();
        waiting.retain(|(_, caller)| !caller.is_closed());
        let count = waiting.len().min(LARGEST);
        waiting.drain(..count).unzip()
    }
}

impl Runtime {
    /// `answer_all` gives an answer to each question, in their order. It may be another caller's
    /// that runs, so all must pass the same.
    pub(crate) async fn together<Q: Send + 'static, A: Send + 'static, F>(
        &self,
        gathering: &Arc<Gathering<Q, A>>,
        question: Q,
        answer_all: impl FnOnce(Self, Vec<Q>) -> F + Send + 'static,
    ) -> Result<A>
    where
        F: Future<Output = Vec<A>> + Send,
    {
        let (caller, answer) = oneshot::channel();
        gathering.waiting().push((question, caller));
        let (runtime, gathering) = (self.clone(), gathering.clone());
        self.spawn(async move {
            let _turn = gathering.turns.acquire().await;
            // By now an earlier group may have taken everybody along.
            let (questions, callers) = gathering.next_group();
            if !questions.is_empty() {
                for (caller, answer) in
                    callers.into_iter().zip(answer_all(runtime, questions).await)
                {
                    // The caller may have given up.
                    let _ = caller.send(answer);
                }
            }
        });
        answer.await.map_err(|panic| Error::Defect(panic.into()))
    }
}
