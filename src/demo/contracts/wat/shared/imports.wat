;; The node's host functions. Where one has a result, 0 is success.

(import "env" "casper_add_associated_key"
  (func $casper_add_associated_key (param i32 i32 i32) (result i32)))
(import "env" "casper_blake2b"
  (func $casper_blake2b (param i32 i32 i32 i32) (result i32)))
(import "env" "casper_call_versioned_contract"
  (func $casper_call_versioned_contract (param i32 i32 i32 i32 i32 i32 i32 i32 i32) (result i32)))
(import "env" "casper_create_purse"
  (func $casper_create_purse (param i32 i32) (result i32)))
(import "env" "casper_dictionary_get"
  (func $casper_dictionary_get (param i32 i32 i32 i32 i32) (result i32)))
(import "env" "casper_dictionary_put"
  (func $casper_dictionary_put (param i32 i32 i32 i32 i32 i32) (result i32)))
(import "env" "casper_get_balance"
  (func $casper_get_balance (param i32 i32 i32) (result i32)))
(import "env" "casper_get_blocktime"
  (func $casper_get_blocktime (param i32)))
(import "env" "casper_get_key"
  (func $casper_get_key (param i32 i32 i32 i32 i32) (result i32)))
(import "env" "casper_get_main_purse"
  (func $casper_get_main_purse (param i32)))
(import "env" "casper_get_named_arg"
  (func $casper_get_named_arg (param i32 i32 i32 i32) (result i32)))
(import "env" "casper_get_named_arg_size"
  (func $casper_get_named_arg_size (param i32 i32 i32) (result i32)))
(import "env" "casper_load_call_stack"
  (func $casper_load_call_stack (param i32 i32) (result i32)))
(import "env" "casper_read_host_buffer"
  (func $casper_read_host_buffer (param i32 i32 i32) (result i32)))
(import "env" "casper_read_value"
  (func $casper_read_value (param i32 i32 i32) (result i32)))
(import "env" "casper_remove_associated_key"
  (func $casper_remove_associated_key (param i32 i32) (result i32)))
(import "env" "casper_ret"
  (func $casper_ret (param i32 i32)))
(import "env" "casper_revert"
  (func $casper_revert (param i32)))
(import "env" "casper_set_action_threshold"
  (func $casper_set_action_threshold (param i32 i32) (result i32)))
(import "env" "casper_transfer_from_purse_to_account"
  (func $casper_transfer_from_purse_to_account (param i32 i32 i32 i32 i32 i32 i32 i32 i32) (result i32)))
(import "env" "casper_transfer_from_purse_to_purse"
  (func $casper_transfer_from_purse_to_purse (param i32 i32 i32 i32 i32 i32 i32 i32) (result i32)))
(import "env" "casper_update_associated_key"
  (func $casper_update_associated_key (param i32 i32 i32) (result i32)))
(import "env" "casper_write"
  (func $casper_write (param i32 i32 i32 i32)))
