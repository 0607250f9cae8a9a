//! As little HTTP as JSON-RPC clients need: one request for each connection.

use crate::{port::Port, rpc};
use std::{
    error::Error,
    io::{BufRead, BufReader, Read, Write},
    net::{SocketAddr, TcpListener, TcpStream},
    str, thread,
};

pub type Outcome<T> = Result<T, Box<dyn Error + Send + Sync>>;

const MAX_REQUEST_BYTES: u64 = 1 << 24;

// A dApp under development sends its transactions from its page, so any origin may ask.
const HEAD: &str = "HTTP/1.1 200 OK\r\n\
    Connection: close\r\n\
    Content-Type: application/json\r\n\
    Access-Control-Allow-Origin: *\r\n\
    Access-Control-Allow-Headers: content-type\r\n";

fn body_length(head: &[u8]) -> Outcome<u64> {
    let mut headers = [httparse::EMPTY_HEADER; 64];
    httparse::Request::new(&mut headers).parse(head)?;
    let length = headers
        .iter()
        .find(|header| header.name.eq_ignore_ascii_case("content-length"));
    Ok(str::from_utf8(length.map_or(b"0", |header| header.value))?.parse()?)
}

fn respond(node: Port, mut stream: &TcpStream) -> Outcome<()> {
    let mut reader = BufReader::new(stream.take(MAX_REQUEST_BYTES));
    let (mut head, mut body) = (Vec::new(), Vec::new());
    while reader.read_until(b'\n', &mut head)? > "\r\n".len() {}
    reader.take(body_length(&head)?).read_to_end(&mut body)?;
    let answer = rpc::answer(node, &body).to_string();
    let response = format!("{HEAD}Content-Length: {}\r\n\r\n{answer}", answer.len());
    Ok(stream.write_all(response.as_bytes())?)
}

pub fn serve(address: SocketAddr, node: Port) -> Outcome<()> {
    let listener = TcpListener::bind(address)?;
    println!("http://{}/rpc", listener.local_addr()?);
    for stream in listener.incoming().flatten() {
        thread::spawn(move || respond(node, &stream));
    }
    Ok(())
}
