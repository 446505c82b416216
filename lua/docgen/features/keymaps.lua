--- Maps the keys that the option `keymaps` names, as nvim-tree-docs does.
local M = {}

local MODES = { doc_node_at_cursor = "n", doc_all_in_range = "x" }
local TARGET = "<Plug>(docgen)"

--- nvim-tree-docs' key for both, which its `enable` brings.
local USUAL = "gdd"

local mapped = {} ---@type table<string, string>

---@param options docgen.Options|{ enable?: boolean }
function M.setup(options)
  for name, mode in pairs(MODES) do
    if mapped[mode] and vim.fn.maparg(mapped[mode], mode) == TARGET then
      vim.api.nvim_del_keymap(mode, mapped[mode])
    end
    local keys = (options.keymaps or {})[name]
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
