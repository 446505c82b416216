--- Everything that the user is told.
local M = {}

---@param text string
---@param level? integer one of vim.log.levels; INFO by default
function M.show(text, level)
  vim.notify("docgen: " .. text, level or vim.log.levels.INFO)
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
