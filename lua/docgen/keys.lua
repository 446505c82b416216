--- Buffer-local mappings that fall through to whatever the key did before.
local M = {}

---@class docgen.Loan
---@field mode string
---@field key string
---@field handlers { owner: string, handle: fun(): string? }[] the newest first
---@field previous? table the buffer-local mapping that it hides

local loans = {} ---@type table<integer, table<string, docgen.Loan>>

local FALLBACK = "<Plug>(docgen-fall-through)"
local DESCRIPTION = "docgen, else the key's own meaning"

---@param mappings table[]
---@param key string
---@return table?
local function find(mappings, key)
  local raw = vim.keycode(key)
  return vim.iter(mappings):find(function(mapping)
    return vim.keycode(mapping.lhs) == raw
  end)
end

--- Returns the keys that run the hidden mapping, through a `<Plug>` copy of it.
---@param loan docgen.Loan
---@return string
local function fall_through(loan)
  local hidden = loan.previous or find(vim.api.nvim_get_keymap(loan.mode), loan.key)
  if not hidden then
    -- An abbreviation is not expanded by a key that comes from a mapping.
    return (loan.mode == "i" and loan.key ~= "<S-Tab>" and not loan.key:match("^[%w@]$") and "<C-]>" or "") .. loan.key
  end
  local copy =
    vim.tbl_extend("force", hidden, { mode = loan.mode, buffer = 1, lhs = FALLBACK, lhsraw = vim.keycode(FALLBACK) })
  copy.lhsrawalt = nil
  vim.fn.mapset(loan.mode, false, copy)
  return FALLBACK
end

---@param loan docgen.Loan
---@return string
local function press(loan)
  for _, handler in ipairs(vim.list_slice(loan.handlers)) do
    local keys = handler.handle()
    if keys then
      return keys
    end
  end
  return fall_through(loan)
end

--- Maps `key` in the current buffer. `handle` returns the keys to type, or nil to fall through.
---@param owner string
---@param modes string[]
---@param key string
---@param handle fun(): string?
function M.borrow(owner, modes, key, handle)
  local buf = vim.api.nvim_get_current_buf()
  loans[buf] = loans[buf] or {}
  for _, mode in ipairs(modes) do
    local loan = loans[buf][mode .. key] or { mode = mode, key = key, handlers = {} }
    loans[buf][mode .. key] = loan
    loan.handlers = vim.tbl_filter(function(handler)
      return handler.owner ~= owner
    end, loan.handlers)
    table.insert(loan.handlers, 1, { owner = owner, handle = handle })
    local present = find(vim.api.nvim_buf_get_keymap(buf, mode), key)
    if not present or present.desc ~= DESCRIPTION then
      loan.previous = present
      vim.keymap.set(mode, key, function()
        return press(loan)
      end, { buffer = buf, expr = true, silent = true, desc = DESCRIPTION })
    end
  end
end

--- Drops an owner's handlers in the current buffer, and restores the keys that nobody else holds.
---@param owner string
function M.give_back(owner)
  local buf = vim.api.nvim_get_current_buf()
  for id, loan in pairs(loans[buf] or {}) do
    loan.handlers = vim.tbl_filter(function(handler)
      return handler.owner ~= owner
    end, loan.handlers)
    local present = find(vim.api.nvim_buf_get_keymap(buf, loan.mode), loan.key)
    if #loan.handlers == 0 and present and present.desc == DESCRIPTION then
      loans[buf][id] = nil
      vim.keymap.del(loan.mode, loan.key, { buffer = buf })
      if loan.previous then
        vim.fn.mapset(loan.mode, false, loan.previous)
      end
    end
  end
end

return M
