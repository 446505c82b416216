--- The user's options.
local M = {}

---@class docgen.HostOptions
---@field java? string the Java command; else `JAVA_HOME`'s, else the one on PATH
---@field jar? string
---@field jvm_args? string[]
---@field timeout? integer milliseconds that a command may wait
---@field prewarm? boolean start the host when a supported buffer opens

---@class docgen.Options
---@field default_styles? table<string, string>
---@field filetypes? table<string, string>
---@field languages? table<string, table>
---@field check? table
---@field host? docgen.HostOptions

local options = {} ---@type docgen.Options

---@param given docgen.Options
function M.setup(given)
  options = vim.tbl_deep_extend("force", options, given)
  -- Each file of this folder switches one feature on or off, as the options ask.
  for _, name in ipairs(require("docgen.catalog").names("lua/docgen/features")) do
    require("docgen.features." .. name).setup(options)
  end
end

--- Returns the host's options. Only `setup()` can set them.
---@return docgen.HostOptions
function M.host()
  return options.host or {}
end

--- Returns the options that the shim itself acts on in a buffer.
---@param _buf integer
---@return docgen.Options
function M.get(_buf)
  return options
end

--- Returns the layers of options that the host applies to a buffer, weakest first.
---@param _buf integer
---@return table[]
function M.layers(_buf)
  return { options }
end

return M
