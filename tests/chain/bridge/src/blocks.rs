//! Blocks, and what the node says of itself.

use crate::{
    error::{Failure, Reply, NO_BLOCK},
    port::{node_failed, Port},
    rpc::Params,
};
use casper_binary_port::{InformationRequest, NodeStatus};
use casper_types::{
    BlockHeader, BlockIdentifier, BlockWithSignatures, ChainspecRawBytes, JsonBlockWithSignatures,
};
use serde_json::json;

pub fn header(node: Port, block: Option<BlockIdentifier>) -> Result<BlockHeader, Failure> {
    node.information(InformationRequest::BlockHeader(block))?
        .ok_or_else(|| NO_BLOCK.because("the node has no such block"))
}

pub fn block(node: Port, params: &Params) -> Reply {
    let request = InformationRequest::BlockWithSignatures(params.get("block_identifier")?);
    let signed: BlockWithSignatures = node
        .information(request)?
        .ok_or_else(|| NO_BLOCK.because("the node has no such block"))?;
    let (block, signatures) = signed.into_inner();
    Ok(json!({ "block_with_signatures": JsonBlockWithSignatures::new(block, Some(signatures)) }))
}

pub fn state_root(node: Port, params: &Params) -> Reply {
    let header = header(node, params.get("block_identifier")?)?;
    Ok(json!({ "state_root_hash": header.state_root_hash() }))
}

pub fn chainspec(node: Port, _: &Params) -> Reply {
    let bytes: ChainspecRawBytes = node
        .information(InformationRequest::ChainspecRawBytes)?
        .ok_or_else(|| node_failed("no chainspec"))?;
    Ok(json!({ "chainspec_bytes": bytes }))
}

pub fn status(node: Port, _: &Params) -> Reply {
    let status: NodeStatus = node
        .information(InformationRequest::NodeStatus)?
        .ok_or_else(|| node_failed("no status"))?;
    Ok(json!(status))
}
