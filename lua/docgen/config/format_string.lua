--- Checks the nesting of a format string, as the host's `text.FormatString` does when it reads one.
local M = {}

--- Returns what is wrong with a format, if anything.
---@param format string
---@return string?
function M.fault(format)
  local closers, at = {}, 1
  while at <= #format do
    local field, sign, name = format:match("^({{([#^/]?)([%w_.-]+)}})", at)
    local token = field or format:match("^%${%d+", at) or format:match("^\\[${}]", at) or format:sub(at, at)
    if token == closers[#closers] then
      closers[#closers] = nil
    elseif sign == "/" then
      return ('the format "%s" has %s without its opening'):format(format, token)
    elseif sign == "#" or sign == "^" then
      closers[#closers + 1] = "{{/" .. name .. "}}"
    elseif vim.startswith(token, "${") then
      closers[#closers + 1] = "}"
    end
    at = at + #token
  end
  return closers[1] and ('the format "%s" lacks a closing %s'):format(format, closers[#closers])
end

return M
