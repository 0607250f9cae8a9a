//! For tests only: JSON-RPC in front of a node's binary port, and casper-types as a judge of requests.

mod balances;
mod bids;
mod blocks;
mod error;
mod http;
mod judge;
mod port;
mod rpc;
mod state;
mod transactions;

use std::{env, net::SocketAddr};

fn main() -> http::Outcome<()> {
    let words: Vec<String> = env::args().skip(1).collect();
    match words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["serve", own_port, node_port] => {
            let node = port::Port(loopback(node_port.parse()?));
            http::serve(loopback(own_port.parse()?), node)
        }
        ["judge"] => Ok(judge::judge_lines()?),
        _ => Err("usage: plainsign-bridge serve PORT NODE_PORT | judge".into()),
    }
}

fn loopback(port: u16) -> SocketAddr {
    SocketAddr::from(([127, 0, 0, 1], port))
}
