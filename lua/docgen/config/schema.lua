--- Checks options against `data/docgen.schema.json`, in the words of the host's `config.Schema`. It
--- knows the keywords that this schema uses; see the comment there.
local Names = require("docgen.config.names")

local M = {}

--- Who speaks: `setup()`, another of the user's own layers, or a project file.
---@alias docgen.Scope "setup"|"user"|"file"

---@class docgen.Walk
---@field scope docgen.Scope
---@field known docgen.Options[] the options that may define languages and styles
---@field names docgen.Names
---@field language? string the language that the path has passed

local FILE = assert(require("docgen.config.catalog").file("docgen.schema.json"))
local ROOT =
  vim.tbl_extend("force", FILE, { properties = vim.tbl_extend("error", FILE.properties, FILE["x-user-properties"]) })
local LISTED = 12
local BOUNDS = {
  integer = { "minimum", "maximum", "" },
  array = { "minItems", "maxItems", " items" },
  string = { "minLength", "maxLength", " characters" },
}

---@param value any
---@return string
local function shown(value)
  if type(value) == "string" then
    return #value > 40 and "a long string" or '"' .. value .. '"'
  elseif value == vim.NIL then
    return "null"
  elseif type(value) == "table" then
    return value[1] ~= nil and "list" or "table"
  end
  return type(value) == "function" and "function" or tostring(value)
end

---@param rule table
---@return string[]
local function types_of(rule)
  return vim.tbl_filter(function(name)
    return name ~= "null"
  end, type(rule.type) == "table" and rule.type or { rule.type })
end

---@param rule table
---@return any[]
local function choices_of(rule)
  return vim.tbl_filter(function(choice)
    return choice ~= vim.NIL
  end, rule.enum or {})
end

--- Finds what other engines have and RE2 lacks. The host names any other fault when it compiles one.
---@param pattern string
---@return string?
local function pattern_fault(pattern)
  local plain = pattern:gsub("\\[^1-9]", "")
  if plain:find("%(%?<?[=!]") or (plain .. " "):find("\\[1-9][^0-7]") then
    return "expected a pattern in RE2's syntax, which has no look-around or back-reference"
  end
end

---@param rule table
---@return string
local function expected(rule)
  local choices = vim.tbl_map(shown, choices_of(rule))
  for _, name in ipairs(types_of(rule)) do
    local least, most, unit = unpack(BOUNDS[name] or {})
    local bounds = rule[most] and (" (%d to %d%s)"):format(rule[least] or 0, rule[most], unit) or ""
    choices[#choices + 1] = (({ array = "list", object = "table" })[name] or name) .. bounds
  end
  choices[#choices + 1] = rule["x-function"] and "function" or nil
  return table.concat(choices, " or ")
end

---@param value any
---@param rule table
---@param scope docgen.Scope
---@return boolean
local function fits(value, rule, scope)
  if type(value) == "function" or rule.enum then
    return type(value) == "function" and rule["x-function"] or vim.list_contains(rule.enum or {}, value)
  end
  local types, name, size = types_of(rule), type(value), value
  if name == "number" then
    name = value % 1 == 0 and "integer" or name
  elseif name == "table" then
    -- In Lua, an empty table is a list as well as a map.
    local is_list = vim.islist(value) and (#value > 0 or scope == "file" or not vim.list_contains(types, "object"))
    name, size = is_list and "array" or "object", #value
  elseif name == "string" then
    size = select(2, value:gsub("[^\128-\191]", ""))
  end
  local least, most = unpack(BOUNDS[name] or {})
  return vim.list_contains(types, name) and (not most or (size >= (rule[least] or 0) and size <= (rule[most] or size)))
end

---@param sort string
---@param name string
---@param known string[]? nil if the name is valid
---@return string?
local function unknown(sort, name, known)
  if known then
    known = vim.fn.uniq(vim.fn.sort(known))
    local all = #known <= LISTED and "; expected one of " .. table.concat(known, ", ") or ""
    return ("unknown %s %s%s%s"):format(sort, shown(name), all, require("docgen.config.spelling").hint(name, known))
  end
end

---@param key any
---@param rule table the rule of the table that has the key
---@param walk docgen.Walk
---@return string?
local function key_fault(key, rule, walk)
  if type(key) ~= "string" then
    return "expected a name as the key, got " .. shown(key)
  elseif rule["x-keys"] == "language" then
    return unknown("language", key, walk.names:unless_language(key))
  elseif rule["x-keys"] == "style" and key ~= "*" then
    return walk.names:extension_fault(key) or unknown("style", key, walk.names:unless_style(key, walk.language))
  elseif rule.additionalProperties == false and not rule.properties[key] then
    return unknown("option", key, vim.tbl_keys(rule.properties))
  end
end

---@param value any
---@param rule table
---@return string?
local function lacking(value, rule)
  local needed = {}
  for _, choice in ipairs(rule.anyOf or {}) do
    if value[choice.required[1]] ~= nil then
      return nil
    end
    needed[#needed + 1] = choice.required[1]
  end
  return needed[1] and "expected one of the keys " .. table.concat(needed, ", ")
end

---@param scope docgen.Scope
---@param known docgen.Options[]
---@param options any
---@return docgen.Walk
local function start(scope, known, options)
  known = vim.list_extend(vim.list_slice(known), { type(options) == "table" and options or nil })
  return { scope = scope, known = known, names = Names.new(known) }
end

---@param value any
---@param rule table
---@param path string
---@param walk docgen.Walk
---@return string? path
---@return string? fault
local function check(value, rule, path, walk)
  local scope = rule["x-scope"]
  if scope and walk.scope ~= "setup" and walk.scope ~= scope then
    return path,
      walk.scope == "file" and "a project file cannot set this; move it to setup()"
        or "only the top level of setup() can set this"
  elseif rule["$ref"] == "#" then
    rule, walk = ROOT, start("user", walk.known, value)
  elseif rule["$ref"] then
    rule = ROOT.definitions[rule["$ref"]:match("[^/]+$")]
  end
  if not fits(value, rule, walk.scope) then
    local hint = type(value) == "string" and require("docgen.config.spelling").hint(value, choices_of(rule)) or ""
    return path, ("expected %s, got %s%s"):format(expected(rule), shown(value), hint)
  elseif rule["x-format-string"] and type(value) == "string" then
    return path, require("docgen.config.format_string").fault(value)
  elseif rule["x-pattern"] then
    return path, pattern_fault(value)
  elseif rule["x-names"] == "language" then
    return path, unknown("language", value, walk.names:unless_language(value))
  elseif rule["x-names"] then
    return path, unknown("style", value, walk.names:unless_style(value, walk.language))
  end
  local is_list = type(value) == "table" and rule.items and vim.islist(value)
  for key, inner in pairs(type(value) == "table" and value or {}) do
    local at = is_list and ("%s[%d]"):format(path, key) or (path == "" and "" or path .. ".") .. tostring(key)
    local fault = not is_list and key_fault(key, rule, walk) or nil
    local inner_rule = is_list and rule.items or (rule.properties or {})[key] or rule.additionalProperties
    if not fault and inner_rule then
      local deeper = rule["x-keys"] == "language" and vim.tbl_extend("force", walk, { language = key }) or walk
      at, fault = check(inner, inner_rule, at, deeper)
    end
    if fault then
      return at, fault
    end
  end
  return path, lacking(value, rule)
end

--- Returns what is wrong with options, if anything: the option's path, and what was expected.
---@param options any
---@param scope docgen.Scope
---@param weaker docgen.Layer[]
---@return string?
function M.fault(options, scope, weaker)
  local known = vim.tbl_map(function(layer)
    return layer.options
  end, weaker)
  local path, fault = check(options, ROOT, "", start(scope, known, options))
  return fault and (path == "" and fault or path .. ": " .. fault)
end

return M
