--- codedocs.nvim's module, for people who come from there.
local M = {}

---@param options? docgen.Options
function M.setup(options)
  require("docgen").setup(options)
end

---@param options? docgen.Call
---@return boolean ok
function M.generate(options)
  return require("docgen").generate(type(options) == "table" and options or nil)
end

M.insert_docs = M.generate

return M
