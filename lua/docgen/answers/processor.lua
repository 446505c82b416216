--- Runs a processor that is a Lua function, and returns its lines.
local message = require("docgen.message")

--- Returns the text of a capture, or the name of an item.
---@param capture any
---@return string
local function get_text(capture)
  if type(capture) == "table" then
    return capture.name or capture.type or ""
  end
  return type(capture) == "string" and capture or ""
end

--- Processors for nvim-tree-docs read `ctx.name.node`. Captures are plain strings here, so while a
--- processor runs, a string is its own node.
---@param processor function
---@param ... any
---@return boolean ok
---@return any result
local function call_with_nodes(processor, ...)
  local strings = getmetatable("")
  local methods = strings.__index
  strings.__index = function(text, key)
    return key == "node" and text or methods[key]
  end
  local ok, result = pcall(processor, ...)
  strings.__index = methods
  return ok, result
end

---@param asked { ctx: table, info: { slot: string, style: string } }
---@param place docgen.Place
---@return { lines: string[] }
return function(asked, place)
  local ctx, info = asked.ctx, asked.info
  ctx.result, ctx.buf = ctx.returns[1], place.buf
  ctx.get_text, ctx["get-text"] = get_text, get_text
  local ok, result = call_with_nodes(require("docgen.config.functions").find(asked), ctx, info)
  local name = ('the processor "%s" of %s'):format(info.slot, info.style)
  if not ok then
    local interrupted = tostring(result):match("Keyboard interrupt")
    message.refuse(
      ("%s %s; the buffer is unchanged"):format(
        name,
        interrupted and "was interrupted" or "failed: " .. tostring(result)
      )
    )
  end
  local given = type(result) == "table" and result or { result or nil }
  local lines = {}
  for key, line in pairs(given) do
    if type(key) ~= "number" or (line and type(line) ~= "string") then
      message.refuse(("%s returned %s; return a line, a list of lines, or nothing"):format(name, vim.inspect(result)))
    end
  end
  for _, line in vim.spairs(given) do
    vim.list_extend(lines, line and vim.split(line, "\r?\n") or {})
  end
  return { lines = lines }
end
