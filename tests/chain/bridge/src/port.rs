//! The node's binary port: one connection for each command.

use crate::error::{Failure, NODE_FAILED};
use casper_binary_port::{
    BinaryResponseAndRequest, Command, CommandHeader, ErrorCode, GetRequest,
    GlobalStateEntityQualifier, GlobalStateRequest, InformationRequest,
};
use casper_types::{
    bytesrepr::{self, FromBytes, ToBytes},
    GlobalStateIdentifier,
};
use std::{
    error::Error,
    io::{Read, Write},
    net::{SocketAddr, TcpStream},
    time::Duration,
};

#[derive(Clone, Copy)]
pub struct Port(pub SocketAddr);

impl Port {
    fn exchange(self, command: &Command) -> Result<BinaryResponseAndRequest, Box<dyn Error>> {
        let header = CommandHeader::new(command.tag(), 0);
        let message = [header.to_bytes()?, command.to_bytes()?].concat();
        let length = u32::try_from(message.len())?.to_le_bytes();
        let mut stream = TcpStream::connect(self.0)?;
        stream.set_read_timeout(Some(Duration::from_secs(60)))?;
        stream.write_all(&[&length[..], &message].concat())?;
        let mut length = [0; 4];
        stream.read_exact(&mut length)?;
        let mut answer = vec![0; u32::from_le_bytes(length) as usize];
        stream.read_exact(&mut answer)?;
        Ok(bytesrepr::deserialize(answer)?)
    }

    /// The node's verdict, and what came with it.
    pub fn send(self, command: &Command) -> Result<(ErrorCode, Vec<u8>), Failure> {
        let answer = self.exchange(command).map_err(node_failed)?;
        let code = ErrorCode::try_from(answer.error_code()).map_err(node_failed)?;
        Ok((code, answer.response().payload().to_vec()))
    }

    fn get<T: FromBytes>(self, request: GetRequest) -> Result<Option<T>, Failure> {
        match self.send(&Command::Get(request))? {
            (ErrorCode::NotFound, _) => Ok(None),
            (ErrorCode::NoError, payload) if payload.is_empty() => Ok(None),
            (ErrorCode::NoError, payload) => bytesrepr::deserialize(payload)
                .map(Some)
                .map_err(node_failed),
            (code, _) => Err(Failure::of_node(code)),
        }
    }

    pub fn information<T: FromBytes>(
        self,
        request: InformationRequest,
    ) -> Result<Option<T>, Failure> {
        self.get(request.try_into().map_err(node_failed)?)
    }

    pub fn state<T: FromBytes>(
        self,
        at: Option<GlobalStateIdentifier>,
        what: GlobalStateEntityQualifier,
    ) -> Result<Option<T>, Failure> {
        let request = GlobalStateRequest::new(at, what);
        self.get(GetRequest::State(Box::new(request)))
    }
}

pub fn node_failed(error: impl ToString) -> Failure {
    NODE_FAILED.because(error)
}

pub fn hex(value: &impl ToBytes) -> Result<String, Failure> {
    let bytes = value.to_bytes().map_err(node_failed)?;
    Ok(base16::encode_lower(&bytes))
}
