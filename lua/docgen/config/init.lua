--- The user's options, in layers: `setup()`, `projects`, `.docgen.json`, `vim.b.docgen`, the call.
local M = {}

---@class docgen.HostOptions
---@field java? string the Java command; else `JAVA_HOME`'s, else the one on PATH
---@field jar? string
---@field jvm_args? string[]
---@field timeout? integer milliseconds that a command may wait
---@field prewarm? boolean start the host when a supported buffer opens

--- See `:help docgen-config`. `data/docgen.schema.json` has every key.
---@class docgen.Options
---@field default_styles? table<string, string>
---@field spec_config? table<string, table>
---@field lang_config? table<string, table<string, table>>
---@field styles? table<string, table<string, table>> in codedocs.nvim's shapes
---@field filetypes? table<string, string>
---@field languages? table<string, table>
---@field snippet_engine? "nvim"|"luasnip"|"mini"|"snippy"|"vsnip"|"none"|fun(snippet: string)
---@field check? table
---@field live? boolean|{ mend?: boolean }
---@field typing? boolean|table<string, boolean>
---@field projects? table<string, docgen.Options>
---@field keymaps? false|{ doc_node_at_cursor?: string|false, doc_all_in_range?: string|false }
---@field host? docgen.HostOptions

---@class docgen.Layer
---@field origin string where it comes from, for messages
---@field options docgen.Options empty if it has a fault
---@field fault? string why it is refused
---@field file? string the project file, which the host reads itself
---@field sent? table the options as the host gets them

--- The options that a call such as `generate{}` may carry.
M.CALL_OPTIONS = { "default_styles", "spec_config", "lang_config", "styles", "snippet_engine", "check" }

--- Each call of `setup()` stays a layer, since two calls may spell one option in different ways.
local setups = {} ---@type docgen.Layer[]
local projects = {} ---@type { folder: string, layer: docgen.Layer }[]
local global = {} ---@type docgen.Options

--- The last layer from each origin that may change at any time, with what it was made from.
local latest = {} ---@type table<string, { given: any, layer: docgen.Layer }>

---@param weaker any
---@param stronger any
---@return any
local function merge(weaker, stronger)
  if type(weaker) ~= "table" or type(stronger) ~= "table" or weaker[1] ~= nil or stronger[1] ~= nil then
    return stronger
  end
  local merged = vim.tbl_extend("force", {}, weaker)
  for key, value in pairs(stronger) do
    merged[key] = merge(weaker[key], value)
  end
  return merged
end

---@param origin string
---@param given any
---@param scope docgen.Scope
---@param weaker docgen.Layer[]
---@return docgen.Layer
local function checked(origin, given, scope, weaker)
  local fault = require("docgen.config.schema").fault(given, scope, weaker)
  return { origin = origin, options = fault and {} or vim.deepcopy(given), fault = fault and origin .. ": " .. fault }
end

--- Checks options and lays them over those of earlier calls. Bad ones change nothing.
---@param given docgen.Options
function M.setup(given)
  if type(given) == "table" and type(given.tree_docs) == "table" then
    given = merge(given.tree_docs, given)
    given.tree_docs = nil
  end
  if not vim.deep_equal(given, {}) then
    local layer = checked("setup()", given, "setup", setups)
    if layer.fault then
      require("docgen.message").refuse(layer.fault)
    end
    for name, options in vim.spairs(layer.options.projects or {}) do
      local origin = ('projects["%s"]'):format(name)
      local folder = require("docgen.config.project").folder(name)
      projects = vim.tbl_filter(function(earlier)
        return earlier.folder ~= folder or not vim.deep_equal(earlier.layer.options, options)
      end, projects)
      projects[#projects + 1] = { folder = folder, layer = { origin = origin, options = options } }
    end
    global, latest = merge(global, layer.options), {}
    layer.options.projects = nil
    setups = vim.tbl_filter(function(earlier)
      return not vim.deep_equal(earlier.options, layer.options)
    end, setups)
    setups[#setups + 1] = layer
  end
  -- Each file of this folder switches one feature on or off, as the options ask.
  for _, name in ipairs(require("docgen.config.catalog").names("lua/docgen/features")) do
    require("docgen.features." .. name).setup(global)
  end
end

--- Returns the host's options. Only `setup()` can set them.
---@return docgen.HostOptions
function M.host()
  return global.host or {}
end

--- Appends the layer for `given`, which is made anew only if that has changed or was refused.
---@param layers docgen.Layer[]
---@param origin string
---@param given any
---@param make fun(): docgen.Layer
local function add_latest(layers, origin, given, make)
  local known = latest[origin]
  if not known or known.layer.fault or not vim.deep_equal(known.given, given) then
    latest[origin] = { given = given, layer = make() }
  end
  layers[#layers + 1] = latest[origin].layer
end

--- Returns the layers that apply to a buffer, weakest first, refused ones included.
---@param buf integer
---@param call? docgen.Call
---@return docgen.Layer[]
function M.applying(buf, call)
  local project = require("docgen.config.project")
  local layers = vim.list_slice(setups)
  local folder = project.folder_of(buf)
  vim.list_extend(layers, project.around(folder, projects))
  local file, text = project.nearest_file(folder)
  if file then
    add_latest(layers, file, text, function()
      local options, fault = project.decode(text)
      local layer = fault and { origin = file, options = {}, fault = file .. ": " .. fault }
        or checked(file, options, "file", layers)
      layer.file = file
      return layer
    end)
  end
  local own = vim.b[buf].docgen
  if own ~= nil then
    add_latest(layers, "vim.b.docgen", own, function()
      return checked("vim.b.docgen", own, "user", layers)
    end)
  end
  local given = {}
  for _, option in ipairs(call and M.CALL_OPTIONS or {}) do
    given[option] = call[option]
  end
  layers[#layers + 1] = next(given) and checked("the call", given, "user", layers) or nil
  return layers
end

---@param layers docgen.Layer[]
---@return docgen.Options
local function merged(layers)
  local options = global
  for i = #setups + 1, #layers do
    options = merge(options, layers[i].options)
  end
  return options
end

--- Returns the options that the shim itself acts on in a buffer. A refused layer counts for nothing
--- here; the next command reports it.
---@param buf integer
---@param call? docgen.Call
---@return docgen.Options
function M.get(buf, call)
  return merged(M.applying(buf, call))
end

--- Returns the layers of options that the host applies to a buffer, weakest first.
---@param buf integer
---@param call? docgen.Call
---@return table[] layers
---@return docgen.Options options what `get` would return
function M.layers(buf, call)
  local layers = M.applying(buf, call)
  return vim.tbl_map(function(layer)
    if layer.file then
      return { ["$file"] = layer.file }
    elseif layer.fault then
      require("docgen.message").refuse(layer.fault)
    end
    layer.sent = layer.sent or require("docgen.config.functions").replace(layer.options)
    return layer.sent
  end, layers),
    merged(layers)
end

return M
