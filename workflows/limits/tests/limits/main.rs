#![cfg(test)]

mod aircraft;
mod annexes;
mod brute_force;
mod episodes;
mod ships;
mod world;
