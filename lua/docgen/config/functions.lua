--- A function cannot be sent to the host, so it gets a number by which the host can call it.
local M = {}

local last_id = 0
local by_id = setmetatable({}, { __mode = "v" }) ---@type table<integer, function>

--- Returns a copy of options with a stand-in for each function.
---@param value any
---@return any
function M.replace(value)
  if type(value) == "function" then
    last_id = last_id + 1
    by_id[last_id] = value
    -- The stand-in holds the function too, in a place that is not sent.
    return setmetatable({ ["$lua"] = last_id }, { original = value })
  elseif type(value) ~= "table" then
    return value
  end
  return vim.tbl_map(M.replace, value)
end

---@param stand_in table
---@return function
function M.find(stand_in)
  return by_id[stand_in["$lua"]]
end

return M
