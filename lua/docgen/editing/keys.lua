--- Buffer-local mappings that fall through to whatever the key did before.
local M = {}

--- Returns the keys to type, or nil to fall through. `pass` returns the keys that fall through.
---@alias docgen.KeyHandler fun(pass: fun(): string): string?

--- One of our mappings. A plugin that wraps it keeps calling it after a newer one took the key
--- back, so each remembers what it hides: with one memory for all, the two would call each other.
---@class docgen.Layer
---@field hidden? table the buffer-local mapping that it replaced
---@field below? docgen.Layer the one before it

---@class docgen.Loan
---@field mode string
---@field key string
---@field handlers table<string, docgen.KeyHandler> by owner
---@field top? docgen.Layer

local loans = {} ---@type table<integer, table<string, docgen.Loan>>

--- Who is asked first. A snippet takes Tab wherever it is active, so it comes last.
local OWNERS = { "typing", "stops", "snippet" }
local FALLBACK = "<Plug>(docgen-fall-through)"
local UNMAPPED = "<Plug>(docgen-unmapped)"
local DESCRIPTION = "docgen, else the key's own meaning"

---@param mappings table[]
---@param key string
---@return table?
local function find(mappings, key)
  local raw = vim.keycode(key)
  for _, mapping in ipairs(mappings) do
    if vim.keycode(mapping.lhs) == raw then
      return mapping
    end
  end
end

--- Returns the keys that act as `key` does when it is typed and has no mapping.
---@param mode string
---@param key string
---@return string
local function unmapped(mode, key)
  -- A key that comes from a mapping expands no abbreviation. CTRL-] does, but closes a menu.
  local expands = mode == "i" and key ~= "<S-Tab>" and vim.fn.pumvisible() == 0
  return (expands and "<C-]>" or "") .. key
end

--- A recursive mapping whose result starts with its own key does not map that key again. Its copy
--- has another name, so the rule is applied here.
---@param mode string
---@param key string
---@param result any
---@param in_notation boolean whether special keys are still written as `<CR>`
---@return any
local function without_loop(mode, key, result, in_notation)
  local raw = vim.keycode(key)
  if type(result) ~= "string" or not vim.startswith(in_notation and vim.keycode(result) or result, raw) then
    return result
  end
  vim.keymap.set(mode, UNMAPPED, unmapped(mode, key), { buffer = true })
  local first = in_notation and result:match("^%b<>") or raw
  return (in_notation and UNMAPPED or vim.keycode(UNMAPPED)) .. result:sub(#first + 1)
end

---@param copy table a recursive mapping, which is changed
---@param key string
local function prevent_loop(copy, key)
  local callback, rhs = copy.callback, copy.rhs
  if copy.expr == 1 then
    local evaluate = callback
      or function()
        -- `keycode` escapes the byte 128 of a UTF-8 character, as keys need and expressions do not.
        return vim.api.nvim_eval((vim.keycode(rhs):gsub("\128\254X", "\128")))
      end
    copy.rhs = ""
    copy.callback = function()
      return without_loop(copy.mode, key, evaluate(), copy.replace_keycodes == 1)
    end
  elseif not callback then
    copy.rhs = without_loop(copy.mode, key, rhs, true)
  end
end

--- Returns the keys that run the hidden mapping, through a `<Plug>` copy of it.
---@param loan docgen.Loan
---@param layer docgen.Layer
---@return string
local function fall_through(loan, layer)
  local hidden = layer.hidden or find(vim.api.nvim_get_keymap(loan.mode), loan.key)
  if not hidden then
    return unmapped(loan.mode, loan.key)
  end
  local copy =
    vim.tbl_extend("force", hidden, { mode = loan.mode, buffer = 1, lhs = FALLBACK, lhsraw = vim.keycode(FALLBACK) })
  copy.lhsrawalt = nil
  if copy.noremap == 0 then
    prevent_loop(copy, loan.key)
  end
  vim.fn.mapset(loan.mode, false, copy)
  return FALLBACK
end

---@param loan docgen.Loan
---@param layer docgen.Layer
---@return string
local function press(loan, layer)
  local function pass()
    return fall_through(loan, layer)
  end
  for _, owner in ipairs(OWNERS) do
    local keys = loan.handlers[owner] and loan.handlers[owner](pass)
    if keys then
      return keys
    end
  end
  return pass()
end

---@param mapping? table
---@return string?
local function origin(mapping)
  local callback = mapping and mapping.callback
  return mapping and (callback and debug.getinfo(callback, "S").source or mapping.rhs)
end

---@param loan docgen.Loan
---@param present? table
local function install(loan, present)
  local top = loan.top
  -- A plugin that wraps the key on every InsertEnter stays in the chain once, with its newest wrapper.
  if top and top.below and origin(top.hidden) == origin(present) then
    top.hidden, top.below = top.below.hidden, top.below.below
  end
  local layer = { hidden = present, below = top }
  loan.top = layer
  vim.keymap.set(loan.mode, loan.key, function()
    return press(loan, layer)
  end, { buffer = true, expr = true, silent = true, desc = DESCRIPTION })
end

---@return table<string, docgen.Loan>
local function loans_here()
  local buf = vim.api.nvim_get_current_buf()
  if not loans[buf] then
    loans[buf] = {}
    vim.api.nvim_create_autocmd("BufWipeout", {
      buffer = buf,
      callback = function()
        loans[buf] = nil
      end,
    })
  end
  return loans[buf]
end

--- Maps `key` in the current buffer. Calling it again takes the key back from a later mapping.
---@param owner "typing"|"stops"|"snippet"
---@param modes string[]
---@param key string
---@param handle docgen.KeyHandler
function M.borrow(owner, modes, key, handle)
  local here = loans_here()
  for _, mode in ipairs(modes) do
    local loan = here[mode .. key] or { mode = mode, key = key, handlers = {} }
    here[mode .. key] = loan
    loan.handlers[owner] = handle
    local present = find(vim.api.nvim_buf_get_keymap(0, mode), key)
    if not present or present.desc ~= DESCRIPTION then
      install(loan, present)
    end
  end
end

--- Drops an owner's handlers in the current buffer, and restores the keys that nobody else holds.
---@param owner "typing"|"stops"|"snippet"
function M.give_back(owner)
  for _, loan in pairs(loans_here()) do
    loan.handlers[owner] = nil
    local present = not next(loan.handlers) and find(vim.api.nvim_buf_get_keymap(0, loan.mode), loan.key)
    if present and present.desc == DESCRIPTION and loan.top then
      vim.keymap.del(loan.mode, loan.key, { buffer = true })
      if loan.top.hidden then
        vim.fn.mapset(loan.mode, false, loan.top.hidden)
      end
      loan.top = loan.top.below
    end
  end
end

return M
