--- `:Codedocs`. Each subcommand is a file of `docgen/commands`.
local catalog = require("docgen.config.catalog")
local message = require("docgen.message")

local M = {}

---@class docgen.Command
---@field run fun(call: docgen.Call, words: string[]) `words` are the arguments after its name
---@field complete? fun(): string[] the words that may follow its name
---@field switches? string[] words that set the field of their name in the call
---@field words? integer how many such words it takes at most; none by default

local KINDS = { "func", "class", "type", "var", "file", "comment" }
local KIND_ALIASES = { "function", "method", "member", "variable", "module" }

---@return string[]
local function subcommands()
  return catalog.names("lua/docgen/commands")
end

--- Returns the names of the current buffer's styles.
---@return string[]
function M.styles()
  local config, buf = require("docgen.config"), vim.api.nvim_get_current_buf()
  local options = config.get(buf)
  local language = catalog.for_filetype(vim.bo.filetype, options.filetypes)
  local added = (options.languages or {})[vim.bo.filetype]
  if added or not language then
    return added and catalog.styles_of_added(added) or {}
  end
  local names = vim.tbl_map(function(key)
    return catalog.style(key, language).name
  end, language.styles or {})
  return vim.list_extend(names, require("docgen.config.names").new({ options }):own_styles(language.key))
end

--- A style that the buffer's language lacks is left for the host to refuse, with those that it has.
---@param word string
---@return boolean
local function is_style(word)
  local options = require("docgen.config").get(vim.api.nvim_get_current_buf())
  return not require("docgen.config.names").new({ options }):unless_style(word)
end

---@param given vim.api.keyset.create_user_command.command_args
local function run(given)
  local call = { prune = given.bang, range = given.range > 0 and { given.line1, given.line2 } or nil }
  local words = vim.list_slice(given.fargs)
  local name = words[1] and vim.list_contains(subcommands(), words[1]) and table.remove(words, 1)
  local command = require("docgen.commands." .. (name or "generate")) ---@type docgen.Command
  local rest = {}
  for _, word in ipairs(words) do
    if word:match("^style=.") then
      call.style = word:sub(#"style=" + 1)
    elseif vim.list_contains(command.switches or {}, word) then
      call[word] = true
    elseif #rest < (command.words or 0) then
      rest[#rest + 1] = word
    elseif vim.list_contains(KINDS, word) or vim.list_contains(KIND_ALIASES, word) then
      call.kind = word
    elseif is_style(word) then
      call.style = word
    else
      local known = vim.list_extend(vim.list_slice(KINDS), name and (command.switches or {}) or subcommands())
      local hint = require("docgen.config.spelling").hint(word, known)
      message.refuse(
        ('unknown argument "%s"; use style=NAME or one of: %s%s'):format(word, table.concat(known, ", "), hint)
      )
    end
  end
  command.run(call, rest)
end

---@param given vim.api.keyset.create_user_command.command_args
function M.run(given)
  message.guard(run, given)
end

---@param lead string the word that is being typed
---@param line string the command line up to the cursor
---@return string[]
function M.complete(lead, line)
  local first = line:match("Cod%a*!?%s+(%S+)%s")
  local candidates
  if first and first ~= "generate" and vim.list_contains(subcommands(), first) then
    local command = require("docgen.commands." .. first)
    candidates = command.complete and command.complete() or {}
  else
    candidates = first and first ~= "generate" and {}
      or vim.list_extend(vim.list_slice(KINDS), first and {} or subcommands())
    for _, style in ipairs(M.styles()) do
      candidates[#candidates + 1] = "style=" .. style
    end
  end
  return vim.tbl_filter(function(word)
    return vim.startswith(word:lower(), lead:lower())
  end, candidates)
end

return M
