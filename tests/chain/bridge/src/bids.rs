//! The auction, in the two shapes that the API has.

// The first shape is deprecated, and clients still ask for it.
#![allow(deprecated)]

use crate::{
    blocks::header,
    error::{Failure, Reply},
    port::{node_failed, Port},
    rpc::Params,
    state::read,
};
use casper_binary_port::GlobalStateEntityQualifier;
use casper_types::{
    bytesrepr::FromBytes,
    system::auction::{BidKind, SeigniorageRecipientsSnapshotV2},
    AddressableEntityHash, AuctionState, CLTyped, GlobalStateIdentifier, Key, KeyTag, StoredValue,
};
use serde_json::json;
use std::collections::BTreeMap;

fn typed<T: CLTyped + FromBytes>((value, _): (StoredValue, String)) -> Result<T, Failure> {
    let value = value.into_cl_value();
    let value = value.ok_or_else(|| node_failed("not a CLValue"))?;
    value.into_t().map_err(node_failed)
}

fn auction(node: Port, params: &Params) -> Result<(AuctionState, Vec<BidKind>), Failure> {
    let block = header(node, params.get("block_identifier")?)?;
    let root = *block.state_root_hash();
    let at = Some(GlobalStateIdentifier::StateRootHash(root));
    let key_tag = KeyTag::BidAddr;
    let stored: Option<Vec<StoredValue>> =
        node.state(at, GlobalStateEntityQualifier::AllItems { key_tag })?;
    let stored = stored.into_iter().flatten();
    let bids: Vec<_> = stored.filter_map(StoredValue::into_bid_kind).collect();

    let registry: BTreeMap<String, AddressableEntityHash> =
        typed(read(node, at, Key::SystemEntityRegistry, vec![])?)?;
    let contract = Key::Hash(registry["auction"].value());
    let path = vec!["seigniorage_recipients_snapshot".to_owned()];
    let snapshot: SeigniorageRecipientsSnapshotV2 = typed(read(node, at, contract, path)?)?;
    let eras = snapshot.into_iter().map(|(era, validators)| {
        let weights = validators
            .into_iter()
            .filter_map(|(key, share)| Some((key, share.total_stake()?)));
        (era, weights.collect())
    });
    let state = AuctionState::new(root, block.height(), eras.collect(), bids.clone());
    Ok((state, bids))
}

pub fn grouped(node: Port, params: &Params) -> Reply {
    Ok(json!({ "auction_state": auction(node, params)?.0 }))
}

pub fn listed(node: Port, params: &Params) -> Reply {
    let (state, bids) = auction(node, params)?;
    let mut state = json!(state);
    state["bids"] = bids
        .iter()
        .map(|bid| json!({ "public_key": bid.validator_public_key(), "bid": bid }))
        .collect();
    Ok(json!({ "auction_state": state }))
}
