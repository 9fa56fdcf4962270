use std::{any::Any, collections::HashMap, sync::Arc};

use futures::{FutureExt, future::BoxFuture};
use quietband_schema::{Command, Service, actor::Actor, log::Entry};
use serde_json::Value;
use tokio::sync::Semaphore;
use uuid::Uuid;

use crate::{
    Result, Work,
    convoy::{self, Convoys},
};

/// Fewer than a process has connections, so that a flood of commands leaves some for the pages.
const COMMANDS_AT_ONCE: usize = 8;

/// An `async fn(&mut Work, &Actor, C) -> Result<C::Output>`.
pub trait CommandHandler<'a, C: Command>: Fn(&'a mut Work, &'a Actor, C) -> Self::Future {
    type Future: Future<Output = Result<C::Output>> + Send + 'a;
}

impl<'a, C: Command, H, F> CommandHandler<'a, C> for H
where
    H: Fn(&'a mut Work, &'a Actor, C) -> F,
    F: Future<Output = Result<C::Output>> + Send + 'a,
{
    type Future = F;
}

/// A command's output: as its caller gets it, and as a repeat of its key would.
pub(crate) struct Answer {
    pub first: Value,
    pub remembered: String,
}

type OnCommand = dyn for<'a> Fn(&'a mut Work, &'a Actor, &'a Value) -> BoxFuture<'a, Result<Answer>>
    + Send
    + Sync;
type On<T> = dyn for<'a> Fn(&'a mut Work, T) -> BoxFuture<'a, Result<()>> + Send + Sync;

/// All that a service does when it is asked, told or woken.
pub struct Router {
    pub(crate) service: Service,
    pub(crate) commands: HashMap<&'static str, Box<OnCommand>>,
    pub(crate) convoys: HashMap<&'static str, Arc<Convoys>>,
    pub(crate) turns: Arc<Semaphore>,
    pub(crate) on_entry: Option<Box<On<Entry>>>,
    pub(crate) on_timer: Option<Box<On<Uuid>>>,
    pub(crate) equipment: Box<dyn Any + Send + Sync>,
}

impl Router {
    pub fn new(service: Service) -> Self {
        Self {
            service,
            commands: HashMap::new(),
            convoys: HashMap::new(),
            turns: Arc::new(Semaphore::new(COMMANDS_AT_ONCE)),
            on_entry: None,
            on_timer: None,
            equipment: Box::new(()),
        }
    }

    /// Something that the service's handlers need, which they get from [`Work::equipment`].
    pub fn equipped_with(self, equipment: impl Any + Send + Sync) -> Self {
        Self { equipment: Box::new(equipment), ..self }
    }

    /// For a service whose commands are heavy: any more wait their turn, and hold no connection.
    pub fn commands_at_once(self, most: usize) -> Self {
        Self { turns: Arc::new(Semaphore::new(most)), ..self }
    }

    /// A command that may share its transaction with others of its kind. Its handler takes no lock,
    /// and reads nothing that it writes.
    pub fn command_in_convoys<C, H>(mut self, handler: H) -> Self
    where
        C: Command,
        H: for<'a> CommandHandler<'a, C> + Send + Sync + 'static,
    {
        self.convoys.insert(C::NAME, Convoys::new(convoy::UNDER_WAY));
        self.command(handler)
    }

    pub fn command<C, H>(mut self, handler: H) -> Self
    where
        C: Command,
        H: for<'a> CommandHandler<'a, C> + Send + Sync + 'static,
    {
        assert_eq!(C::OWNER, self.service, "{} belongs to another service", C::NAME);
        let handler = Arc::new(handler);
        let erased: Box<OnCommand> = Box::new(move |work, actor, input| {
            let handler = handler.clone();
            async move {
                let output = handler(work, actor, C::deserialize(input)?).await?;
                let remembered = serde_json::to_string(&C::remembered(&output))?;
                Ok(Answer { first: serde_json::to_value(output)?, remembered })
            }
            .boxed()
        });
        self.commands.insert(C::NAME, erased);
        self
    }

    /// Reacts to the entries that [`Service::subscriptions`] names.
    pub fn on_entry(
        self,
        handler: impl for<'a> Fn(&'a mut Work, Entry) -> BoxFuture<'a, Result<()>>
        + Send
        + Sync
        + 'static,
    ) -> Self {
        Self { on_entry: Some(Box::new(handler)), ..self }
    }

    /// Looks again at the subject of a [`Work::set_timer`]. It may find that nothing is due.
    pub fn on_timer<S: From<Uuid>>(
        self,
        handler: impl for<'a> Fn(&'a mut Work, S) -> BoxFuture<'a, Result<()>> + Send + Sync + 'static,
    ) -> Self {
        Self {
            on_timer: Some(Box::new(move |work, subject| handler(work, subject.into()))),
            ..self
        }
    }
}
