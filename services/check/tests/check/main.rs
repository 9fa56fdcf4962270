#![cfg(test)]

mod command;
mod corpus;
mod harness;
mod station_files;
mod upload;
mod vectors;
mod verdicts;
