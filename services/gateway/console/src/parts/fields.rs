//! Forms that keep what was typed, and link each fault to its field.

use std::cell::RefCell;

use maud::{Markup, Render, html};
use quietband_language::{explain, label, t};
use quietband_schema::{Choice, account::Language, refusal::Problem, secret::legible_code};

use crate::web::{Form, Visit};

#[derive(Clone, Copy, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Look {
    Primary,
    Secondary,
    /// For what silences a terminal or cannot be undone.
    Danger,
    Link,
}

/// Values, and what each is called.
pub type Options = Vec<(String, String)>;

pub fn choices<C: Choice>(language: Language, which: &[C]) -> Options {
    which.iter().map(|&choice| (choice.code().to_owned(), label(language, choice))).collect()
}

impl Visit {
    /// A form that is nothing but its button.
    pub fn button(&self, action: &str, text: impl Render, look: Look) -> Markup {
        html! {
            form.single method="post" action=(action) {
                (protection(self, &legible_code::<16>()))
                button class={ "button " (look) } { (text) }
            }
        }
    }
}

fn protection(visit: &Visit, nonce: &str) -> Markup {
    html! {
        input type="hidden" name=(Form::TOKEN) value=(visit.form_token.as_str());
        input type="hidden" name=(Form::NONCE) value=(nonce);
    }
}

impl Form {
    /// A form that posts to the page that it is on, below a summary of its faults.
    pub fn post(&self, body: impl FnOnce(&Fields<'_>) -> Markup) -> Markup {
        self.post_to(&self.visit.here(), self.takes_files, body)
    }

    pub fn post_to(
        &self,
        action: &str,
        with_files: bool,
        body: impl FnOnce(&Fields<'_>) -> Markup,
    ) -> Markup {
        let fields = Fields { form: self, labels: RefCell::default() };
        let body = body(&fields);
        html! {
            (fields.summary())
            // The server's messages are clearer than a browser's, and in the page's language.
            form method="post" action=(action) enctype=[with_files.then_some("multipart/form-data")] novalidate {
                (protection(&self.visit, &self.nonce()))
                (body)
            }
        }
    }

    /// A row of filters, which only reads.
    pub fn filters(&self, body: impl FnOnce(&Fields<'_>) -> Markup) -> Markup {
        /// A link narrows a list by these, and a search within it must keep them.
        const SCOPES: [&str; 3] = ["case", "esim", "fleet"];
        let fields = Fields { form: self, labels: RefCell::default() };
        let body = body(&fields);
        html! {
            (fields.summary())
            form.filters method="get" role="search" {
                @for name in SCOPES { @if let Some(id) = self.given(name) { input type="hidden" name=(name) value=(id); } }
                (body)
                button.button.secondary { (t!(self.visit.language, "search")) }
            }
        }
    }
}

pub struct Fields<'a> {
    form: &'a Form,
    /// Each field that has been drawn, for the summary to link to.
    labels: RefCell<Vec<(String, String)>>,
}

enum Control {
    Input(&'static str),
    Area,
    Select(Options),
    Radios(Options),
    Checkboxes(Options),
    Checkbox,
    Files,
}

pub struct Field<'a> {
    form: &'a Form,
    name: String,
    label: String,
    control: Control,
    hint: Option<String>,
    autocomplete: Option<&'static str>,
    short: bool,
}

impl<'a> Fields<'a> {
    /// An `<input>` of some type: `text`, `email`, `date`.
    pub fn input(&self, kind: &'static str, name: &str, label: String) -> Field<'a> {
        self.field(name, label, Control::Input(kind))
    }

    pub fn text(&self, name: &str, label: String) -> Field<'a> {
        self.input("text", name, label)
    }

    pub fn area(&self, name: &str, label: String) -> Field<'a> {
        self.field(name, label, Control::Area)
    }

    pub fn select(&self, name: &str, label: String, options: Options) -> Field<'a> {
        self.field(name, label, Control::Select(options))
    }

    /// A list whose first entry, `none`, chooses nothing.
    pub fn select_or(
        &self,
        none: String,
        name: &str,
        label: String,
        options: Options,
    ) -> Field<'a> {
        self.select(name, label, [(String::new(), none)].into_iter().chain(options).collect())
    }

    pub fn radios(&self, name: &str, label: String, options: Options) -> Field<'a> {
        self.field(name, label, Control::Radios(options))
    }

    pub fn checkboxes(&self, name: &str, label: String, options: Options) -> Field<'a> {
        self.field(name, label, Control::Checkboxes(options))
    }

    pub fn checkbox(&self, name: &str, label: String) -> Field<'a> {
        self.field(name, label, Control::Checkbox)
    }

    pub fn files(&self, name: &str, label: String) -> Field<'a> {
        self.field(name, label, Control::Files)
    }

    pub fn submit(&self, text: impl Render, look: Look) -> Markup {
        html! { .buttons { button class={ "button " (look) } { (text) } } }
    }

    fn field(&self, name: &str, label: String, control: Control) -> Field<'a> {
        self.labels.borrow_mut().push((name.to_owned(), label.clone()));
        Field {
            form: self.form,
            name: name.to_owned(),
            label,
            control,
            hint: None,
            autocomplete: None,
            short: false,
        }
    }

    fn summary(&self) -> Markup {
        let Some(refusal) = &self.form.refusal else { return html! {} };
        let (language, labels) = (self.form.visit.language, self.labels.borrow());
        html! {
            .error-summary role="alert" tabindex="-1" autofocus {
                h2 { (t!(language, "there-is-a-problem")) }
                ul { @for problem in &refusal.problems {
                    @let message = explain(language, &problem.reason);
                    li { @match labels.iter().find(|(name, _)| concerns(problem, name)) {
                        Some((name, label)) => a href={ "#" (id_of(name)) } {
                            (t!(language, "name-and-value", name = label.as_str(), value = message))
                        },
                        None => (message),
                    } }
                } }
            }
        }
    }
}

/// A fault in `bands.2` belongs to the field `bands`.
fn concerns(problem: &Problem, name: &str) -> bool {
    let rest = problem.field.as_deref().and_then(|field| field.strip_prefix(name));
    rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

fn id_of(name: &str) -> String {
    format!("field-{}", name.replace('.', "-"))
}

impl Field<'_> {
    pub fn hint(self, hint: String) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub fn autocomplete(self, purpose: &'static str) -> Self {
        Self { autocomplete: Some(purpose), ..self }
    }

    /// As wide as a number or a date needs.
    pub fn short(self) -> Self {
        Self { short: true, ..self }
    }

    fn control(&self, id: &str, described_by: Option<&str>, invalid: Option<&str>) -> Markup {
        let (name, value) = (&self.name, self.form.text(&self.name));
        let is_chosen = |option: &str| self.form.all(name).any(|sent| sent == option);
        let ticks = |kind, options: &Options| {
            html! { @for (index, (option, text)) in options.iter().enumerate() {
                label.tick { input type=(kind) id=[(index == 0).then_some(id)] name=(name) value=(option) checked[is_chosen(option)]; span { (text) } }
            } }
        };
        match &self.control {
            Control::Input(kind) => html! {
                // A password is never sent back.
                input type=(kind) id=(id) name=(name) value=[(!["password", "file"].contains(kind)).then_some(value)]
                    autocomplete=[self.autocomplete]
                    spellcheck="false" aria-describedby=[described_by] aria-invalid=[invalid];
            },
            // A parser drops the first line break after the tag, so one is supplied.
            Control::Area => {
                html! { textarea id=(id) name=(name) rows="4" aria-describedby=[described_by] aria-invalid=[invalid] { "\n" (value) } }
            }
            Control::Select(options) => html! {
                select id=(id) name=(name) aria-describedby=[described_by] aria-invalid=[invalid] {
                    @for (option, text) in options { option value=(option) selected[option == value] { (text) } }
                }
            },
            Control::Radios(options) => ticks("radio", options),
            Control::Checkboxes(options) => ticks("checkbox", options),
            Control::Checkbox => ticks("checkbox", &vec![("true".to_owned(), self.label.clone())]),
            Control::Files => {
                html! { input type="file" id=(id) name=(name) multiple aria-describedby=[described_by] aria-invalid=[invalid]; }
            }
        }
    }
}

impl Render for Field<'_> {
    fn render(&self) -> Markup {
        let (id, language) = (id_of(&self.name), self.form.visit.language);
        let problems = self.form.refusal.iter().flat_map(|refusal| &refusal.problems);
        let faults: Vec<_> = problems.filter(|problem| concerns(problem, &self.name)).collect();
        let notes_id = (self.hint.is_some() || !faults.is_empty()).then(|| format!("{id}-notes"));
        let notes = html! { @if let Some(notes_id) = &notes_id { div id=(notes_id) {
            @if let Some(hint) = &self.hint { p.hint { (hint) } }
            @for fault in &faults { p.fault { (explain(language, &fault.reason)) } }
        } } };
        let control =
            self.control(&id, notes_id.as_deref(), (!faults.is_empty()).then_some("true"));
        html! { .field.faulty[!faults.is_empty()].short[self.short] { @match self.control {
            Control::Radios(_) | Control::Checkboxes(_) => fieldset aria-describedby=[notes_id.as_deref()] { legend { (self.label) } (notes) (control) },
            Control::Checkbox => { (control) (notes) },
            _ => { label for=(id) { (self.label) } (notes) (control) },
        } } }
    }
}
