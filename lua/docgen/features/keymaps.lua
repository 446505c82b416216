--- Maps the keys that the option `keymaps` names, as nvim-tree-docs does.
local M = {}

local MODES = { doc_node_at_cursor = "n", doc_all_in_range = "x" }
local TARGET = "<Plug>(docgen)"

--- nvim-tree-docs' key for both, which its `enable` brings.
local USUAL = "gdd"

local mapped = {} ---@type table<string, string>

--- The modes in which `<Leader>k` is switched off. `setup()` may run before the plugin's file does.
M.unwanted = {} ---@type table<string, boolean>

---@param mode string
local function remove_default(mode)
  for _, mapping in ipairs(vim.api.nvim_get_keymap(mode)) do
    if mapping.rhs == TARGET and vim.endswith(mapping.desc or "", "(default key)") then
      vim.api.nvim_del_keymap(mode, mapping.lhs)
    end
  end
end

---@param options docgen.Options|{ enable?: boolean }
function M.setup(options)
  for name, mode in pairs(MODES) do
    if mapped[mode] and vim.fn.maparg(mapped[mode], mode) == TARGET then
      vim.api.nvim_del_keymap(mode, mapped[mode])
    end
    local keys = options.keymaps ~= false and (type(options.keymaps) == "table" and options.keymaps or {})[name]
    M.unwanted[mode] = keys == false
    if keys == false then
      remove_default(mode)
    end
    if keys == true or (keys == nil and options.enable) then
      keys = USUAL
    end
    mapped[mode] = keys ~= "" and keys or nil
    if mapped[mode] then
      vim.api.nvim_set_keymap(mode, keys, TARGET, { silent = true, desc = "Write or update a doc comment" })
    end
  end
end

return M
