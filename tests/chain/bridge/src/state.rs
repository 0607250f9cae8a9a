//! Global state.

use crate::{
    blocks::header,
    error::{Failure, Reply, BAD_KEY, MIGRATED, NO_ACCOUNT, NO_ENTITY, NO_VALUE},
    port::{hex, node_failed, Port},
    rpc::Params,
};
use casper_binary_port::{
    DictionaryItemIdentifier as Item, DictionaryQueryResult, GlobalStateEntityQualifier,
    GlobalStateQueryResult, KeyPrefix,
};
use casper_types::{
    account::AccountHash,
    contracts::{ContractHash, ContractPackageHash},
    BlockIdentifier, EntityAddr, GlobalStateIdentifier, Key, NamedKeys, PublicKey, StoredValue,
    URef,
};
use serde::Deserialize;
use serde_json::json;

type At = Option<GlobalStateIdentifier>;
type Proven = (StoredValue, String);

const ABSENT: &str = "value was not found in the global state";

fn proven(found: GlobalStateQueryResult) -> Result<Proven, Failure> {
    let (value, proof) = found.into_inner();
    Ok((value, hex(&proof)?))
}

fn find(node: Port, at: At, base_key: Key, path: Vec<String>) -> Result<Option<Proven>, Failure> {
    let found = node.state(at, GlobalStateEntityQualifier::Item { base_key, path })?;
    found.map(proven).transpose()
}

pub fn read(node: Port, at: At, key: Key, path: Vec<String>) -> Result<Proven, Failure> {
    find(node, at, key, path)?.ok_or_else(|| NO_VALUE.because(ABSENT))
}

fn read_asked(node: Port, at: At, params: &Params) -> Reply {
    let path = params.get::<Option<_>>("path")?.unwrap_or_default();
    let (value, proof) = read(node, at, params.get("key")?, path)?;
    Ok(json!({ "stored_value": value, "merkle_proof": proof }))
}

fn at_root(params: &Params) -> Result<At, Failure> {
    let root = params.get("state_root_hash")?;
    Ok(Some(GlobalStateIdentifier::StateRootHash(root)))
}

fn at_block(params: &Params) -> Result<At, Failure> {
    let block: Option<BlockIdentifier> = params.get("block_identifier")?;
    Ok(block.map(Into::into))
}

pub fn item(node: Port, params: &Params) -> Reply {
    read_asked(node, at_root(params)?, params)
}

pub fn query(node: Port, params: &Params) -> Reply {
    let at = params.get("state_identifier")?;
    let block = match at {
        Some(GlobalStateIdentifier::BlockHash(hash)) => Some(BlockIdentifier::Hash(hash)),
        Some(GlobalStateIdentifier::BlockHeight(height)) => Some(BlockIdentifier::Height(height)),
        _ => None,
    };
    let block_header = block.map(|block| header(node, Some(block))).transpose()?;
    let mut result = read_asked(node, at, params)?;
    result["block_header"] = json!(block_header);
    Ok(result)
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Account {
    Key(PublicKey),
    Hash(AccountHash),
}

pub fn account(node: Port, params: &Params) -> Reply {
    let named = match params.get("public_key")? {
        Some(named) => named,
        None => params.get("account_identifier")?,
    };
    let hash = match named {
        Account::Key(key) => key.to_account_hash(),
        Account::Hash(hash) => hash,
    };
    match find(node, at_block(params)?, Key::Account(hash), vec![])? {
        Some((StoredValue::Account(account), proof)) => {
            Ok(json!({ "account": account, "merkle_proof": proof }))
        }
        Some(_) => Err(MIGRATED.because(hash)),
        None => Err(NO_ACCOUNT.because(hash)),
    }
}

#[derive(Deserialize)]
enum Entity {
    ContractHash(ContractHash),
    PublicKey(PublicKey),
    AccountHash(AccountHash),
    #[serde(rename = "EntityAddr")]
    Address(EntityAddr),
}

/// An addressable entity keeps its named keys and its entry points apart from itself.
fn addressable(node: Port, at: At, address: EntityAddr) -> Reply {
    let key = Key::AddressableEntity(address);
    let (entity, proof) = find(node, at, key, vec![])?.ok_or_else(|| NO_ENTITY.because(key))?;
    let under = |key_prefix| -> Result<Vec<StoredValue>, Failure> {
        let items = node.state(at, GlobalStateEntityQualifier::ItemsByPrefix { key_prefix })?;
        Ok(items.unwrap_or_default())
    };
    let mut named_keys = NamedKeys::new();
    for value in under(KeyPrefix::NamedKeysByEntity(address))? {
        if let StoredValue::NamedKey(named) = value {
            let name = named.get_name().map_err(node_failed)?;
            named_keys.insert(name, named.get_key().map_err(node_failed)?);
        }
    }
    let stored = under(KeyPrefix::EntryPointsV1ByEntity(address))?;
    let entry_points = stored.iter().filter_map(StoredValue::as_entry_point_value);
    let found = json!({
        "entity": entity.as_addressable_entity(),
        "named_keys": named_keys,
        "entry_points": entry_points.collect::<Vec<_>>(),
    });
    Ok(json!({ "entity": { "AddressableEntity": found }, "merkle_proof": proof }))
}

pub fn entity(node: Port, params: &Params) -> Reply {
    let at = at_block(params)?;
    let address = match params.get("entity_identifier")? {
        Entity::ContractHash(hash) => EntityAddr::SmartContract(hash.value()),
        Entity::PublicKey(key) => EntityAddr::Account(key.to_account_hash().value()),
        Entity::AccountHash(hash) => EntityAddr::Account(hash.value()),
        Entity::Address(address) => address,
    };
    let key = match address {
        EntityAddr::Account(hash) => Key::Account(AccountHash::new(hash)),
        _ => Key::Hash(address.value()),
    };
    let (entity, proof) = match find(node, at, key, vec![])? {
        Some((StoredValue::Account(account), proof)) => (json!({ "Account": account }), proof),
        Some((StoredValue::Contract(contract), proof)) => {
            let mut wasm = None;
            if params.get::<Option<_>>("include_bytecode")? == Some(true) {
                let (code, proof) = read(node, at, contract.contract_wasm_key(), vec![])?;
                wasm = Some(json!({ "wasm": code.as_contract_wasm(), "merkle_proof": proof }));
            }
            let contract = json!({ "contract": contract, "wasm": wasm });
            (json!({ "Contract": contract }), proof)
        }
        _ => return addressable(node, at, address),
    };
    Ok(json!({ "entity": entity, "merkle_proof": proof }))
}

#[derive(Deserialize)]
enum Package {
    ContractPackageHash(ContractPackageHash),
    PackageAddr(casper_types::PackageHash),
}

pub fn package(node: Port, params: &Params) -> Reply {
    let key = Key::Hash(match params.get("package_identifier")? {
        Package::ContractPackageHash(hash) => hash.value(),
        Package::PackageAddr(hash) => hash.value(),
    });
    match find(node, at_block(params)?, key, vec![])? {
        Some((package @ StoredValue::ContractPackage(_), proof)) => {
            Ok(json!({ "package": package, "merkle_proof": proof }))
        }
        _ => Err(NO_ENTITY.because(key)),
    }
}

#[derive(Deserialize)]
enum Dictionary {
    #[serde(alias = "AccountNamedKey", alias = "EntityNamedKey")]
    ContractNamedKey {
        key: Key,
        dictionary_name: String,
        dictionary_item_key: String,
    },
    URef {
        seed_uref: URef,
        dictionary_item_key: String,
    },
    #[serde(rename = "Dictionary")]
    Address(Key),
}

fn locate(dictionary: Dictionary) -> Option<Item> {
    Some(match dictionary {
        Dictionary::Address(key) => Item::DictionaryItem(*key.as_dictionary()?),
        Dictionary::URef {
            seed_uref,
            dictionary_item_key,
        } => Item::URef {
            seed_uref,
            dictionary_item_key,
        },
        Dictionary::ContractNamedKey {
            key,
            dictionary_name,
            dictionary_item_key,
        } => match key {
            Key::Account(hash) => Item::AccountNamedKey {
                hash,
                dictionary_name,
                dictionary_item_key,
            },
            Key::AddressableEntity(addr) => Item::EntityNamedKey {
                addr,
                dictionary_name,
                dictionary_item_key,
            },
            _ => Item::ContractNamedKey {
                hash: key.into_hash_addr()?,
                dictionary_name,
                dictionary_item_key,
            },
        },
    })
}

pub fn dictionary_item(node: Port, params: &Params) -> Reply {
    let identifier = locate(params.get("dictionary_identifier")?)
        .ok_or_else(|| BAD_KEY.because("this kind of key holds no dictionary"))?;
    let what = GlobalStateEntityQualifier::DictionaryItem { identifier };
    let found: DictionaryQueryResult = node
        .state(at_root(params)?, what)?
        .ok_or_else(|| NO_VALUE.because(ABSENT))?;
    let (key, found) = found.into_inner();
    let (value, proof) = proven(found)?;
    Ok(json!({ "dictionary_key": key, "stored_value": value, "merkle_proof": proof }))
}
