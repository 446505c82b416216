--- Everything that the user is told.
local M = {}

--- Whether notices go to the command line, where a long one asks for Enter.
---@return boolean
local function is_plain()
  local source = debug.getinfo(vim.notify, "S").source
  -- Neovim's own has no source where it was compiled in.
  return #vim.api.nvim_list_uis() > 0 and (source == "?" or source:find("vim[/\\]_[%w_/\\]*editor") ~= nil)
end

--- Shows the start of a notice in place of the whole, which stays in `:messages`.
---@param text string
---@param level integer
local function shorten(text, level)
  local room = vim.v.echospace + (math.max(vim.o.cmdheight, 1) - 1) * vim.o.columns - 1
  local rest = "... see :messages"
  if vim.fn.strdisplaywidth(text) > room then
    local start = vim.fn.matchstr(text:match("[^\n]*"), ([[^.*\%%<%dv]]):format(math.max(room - #rest, 0) + 2))
    vim.cmd.redraw()
    vim.api.nvim_echo({ { start .. rest, level == vim.log.levels.WARN and "WarningMsg" or nil } }, false, {})
  end
end

---@param text string
---@param level? integer one of vim.log.levels; INFO by default
function M.show(text, level)
  text, level = "docgen: " .. text, level or vim.log.levels.INFO
  vim.notify(text, level)
  if level < vim.log.levels.ERROR and is_plain() then
    shorten(text, level)
  end
end

--- Keeps `-- SELECT --` from replacing the last notice before the user types on.
function M.keep_until_typed()
  if vim.o.showmode and is_plain() then
    local namespace = vim.api.nvim_create_namespace("docgen.notice")
    vim.o.showmode = false
    vim.on_key(function(_, typed)
      if typed ~= "" then
        vim.on_key(nil, namespace)
        vim.o.showmode = true
      end
    end, namespace)
  end
end

--- Ends the command with a message that names the cause and the fix.
---@param text string
---@param level? integer ERROR by default
function M.refuse(text, level)
  error({ refusal = text, level = level or vim.log.levels.ERROR }, 0)
end

--- Returns the text of whatever `pcall` caught.
---@param fault any
---@return string
function M.text_of(fault)
  return type(fault) == "table" and fault.refusal or tostring(fault)
end

--- Calls `action`, and turns a failure into one message with no traceback.
---@param action function
---@param ... any
---@return boolean ok
---@return any result
function M.guard(action, ...)
  local ok, result = pcall(action, ...)
  if ok then
    return true, result
  end
  M.show(M.text_of(result), type(result) == "table" and result.level or vim.log.levels.ERROR)
  return false, nil
end

return M
