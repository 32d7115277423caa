using OgGen.Text;

namespace OgGen.Json;

/// <summary>
/// Reads JSON with comments. System.Text.Json keeps no positions, hides repeated keys and would have to be loaded into
/// the compiler beside the generator, so this one reader serves both build time and run time.
/// </summary>
internal sealed partial class JsonParser
{
    public const int MaxDepth = 64;
    public const int MaxLength = 256 * 1024 * 1024;

    // A tree takes far more memory than its text. OG-USA's calibration, the largest file in use, has 1.3 million values.
    private const int MaxValues = 16_000_000;
    private const int MaxKeys = 1_000_000;
    private const int ShortestPackedList = 8;
    private const int LargestUnindexedObject = 8;

    private readonly JsonSource source;
    private readonly string text;
    private readonly List<JsonProblem> repeatedKeys = [];
    private readonly List<double> numbers = [];
    private int at;
    private int keys;

    private JsonParser(JsonSource source, int start) => (this.source, text, at) = (source, source.Text, start);

    private char Next => at < text.Length ? text[at] : '\0';

    /// <summary>Gives the tree, or null and the reason. It never throws.</summary>
    public static JsonItem? Parse(string name, string text, out JsonProblem? error, out IReadOnlyList<JsonProblem> repeatedKeys)
    {
        var parser = new JsonParser(new JsonSource(name, text), text.Length > 0 && text[0] == '\uFEFF' ? 1 : 0);
        repeatedKeys = parser.repeatedKeys;
        try
        {
            error = null;
            return parser.ReadDocument();
        }
        catch (SyntaxException exception)
        {
            error = new JsonProblem(exception.Place, exception.Message);
            return null;
        }
    }

    /// <summary>Reads again, item by item, a list of numbers that was kept packed.</summary>
    public static JsonItem[] Unpack(JsonSource source, int offset) => new JsonParser(source, offset).ReadItems(depth: 1);

    private JsonItem ReadDocument()
    {
        if (text.Length > MaxLength)
        {
            throw Error("The text is larger than the limit of 256 MiB.");
        }

        if (text.Length > MaxValues && source.Count(',') >= MaxValues)
        {
            throw Error("The text has more than the limit of 16,000,000 values.");
        }

        SkipBlanks();
        if (at == text.Length)
        {
            throw Error("There is no JSON here: the text is empty. The least that will do is {}.");
        }

        var root = ReadValue(depth: 0);
        SkipBlanks();
        return at == text.Length ? root : throw Unexpected("the end of the text, as the outermost value is complete");
    }

    private JsonItem ReadValue(int depth)
    {
        var start = at;
        switch (Next)
        {
            case '{' or '[' when depth == MaxDepth:
                throw Error("Lists and objects are nested deeper than the limit of 64.");
            case '{':
                return Finish(JsonKind.Map, start, ReadMembers(depth + 1));
            case '[':
                return Finish(JsonKind.List, start, (object?)TryReadPacked() ?? ReadItems(depth + 1));
            case '"':
                return Finish(JsonKind.Text, start, ReadString());
            case '-' or (>= '0' and <= '9'):
                var number = ReadNumber();
                return new JsonItem(JsonKind.Number, source, start, at - start, number: number);
            default:
                var kind = Take("true") ? JsonKind.True
                    : Take("false") ? JsonKind.False
                    : Take("null") ? JsonKind.Null
                    : throw Unexpected("a value");
                return Finish(kind, start, null);
        }
    }

    private JsonItem Finish(JsonKind kind, int start, object? content) => new(kind, source, start, at - start, content);

    private double[]? TryReadPacked()
    {
        var start = at++;
        numbers.Clear();
        for (SkipBlanks(); Next is '-' or (>= '0' and <= '9');)
        {
            numbers.Add(ReadNumber());
            if (ReadSeparator(']'))
            {
                if (numbers.Count >= ShortestPackedList)
                {
                    return [.. numbers];
                }

                break;
            }
        }

        at = start;
        return null;
    }

    private JsonItem[] ReadItems(int depth)
    {
        var items = new List<JsonItem>();
        for (var done = Open(']'); !done; done = ReadSeparator(']'))
        {
            items.Add(ReadValue(depth));
        }

        return [.. items];
    }

    private JsonMember[] ReadMembers(int depth)
    {
        var members = new List<JsonMember>();
        Dictionary<string, int>? index = null;
        for (var done = Open('}'); !done; done = ReadSeparator('}'))
        {
            var member = ReadMember(depth);
            if (members.Count == LargestUnindexedObject && index is null)
            {
                index = [];
                for (var i = 0; i < members.Count; i++)
                {
                    index[members[i].Name] = i;
                }
            }

            var earlier = index is null ? IndexOf(members, member.Name)
                : index.TryGetValue(member.Name, out var found) ? found
                : -1;
            if (earlier >= 0)
            {
                var line = Quoting.Number(members[earlier].Place.Line);
                repeatedKeys.Add(new(
                    member.Place, $"The key {Quoting.Quote(member.Name)} is also on line {line}; only this later one counts."));
                members[earlier] = member;
            }
            else
            {
                index?.Add(member.Name, members.Count);
                members.Add(member);
            }
        }

        return [.. members];
    }

    private static int IndexOf(List<JsonMember> members, string name)
    {
        var i = members.Count - 1;
        while (i >= 0 && members[i].Name != name)
        {
            i--;
        }

        return i;
    }

    private JsonMember ReadMember(int depth)
    {
        var start = ++keys <= MaxKeys ? at : throw Error("The text has more than the limit of 1,000,000 keys.");
        var name = Next == '"' ? ReadString() : throw Unexpected("a key in double quotes");
        var place = new JsonPlace(source, start, at - start);
        SkipBlanks();
        at += Next == ':' ? 1 : throw Unexpected("':' after the key");
        SkipBlanks();
        return new JsonMember(name, place, ReadValue(depth));
    }

    /// <summary>Steps over an opening bracket; true if the closing one follows at once.</summary>
    private bool Open(char closer)
    {
        at++;
        SkipBlanks();
        return Take(closer);
    }

    /// <summary>Steps over a comma or the closing bracket; true for the bracket.</summary>
    private bool ReadSeparator(char closer)
    {
        SkipBlanks();
        if (Take(closer))
        {
            return true;
        }

        var comma = at;
        if (!Take(','))
        {
            throw Unexpected($"',' or '{closer}'");
        }

        SkipBlanks();
        return Next == closer ? throw Error($"JSON allows no comma before '{closer}'. Remove it.", comma) : false;
    }

    private bool Take(char expected)
    {
        var found = Next == expected;
        at += found ? 1 : 0;
        return found;
    }

    private bool Take(string word)
    {
        var found = string.CompareOrdinal(text, at, word, 0, word.Length) == 0;
        at += found ? word.Length : 0;
        return found;
    }

    private void SkipBlanks()
    {
        while (true)
        {
            var i = at;
            while (i < text.Length && text[i] is ' ' or '\n' or '\r' or '\t')
            {
                i++;
            }

            at = i;
            if (Next != '/' || !SkipComment())
            {
                return;
            }
        }
    }

    private bool SkipComment()
    {
        if (Take("//"))
        {
            while (at < text.Length && text[at] is not ('\n' or '\r'))
            {
                at++;
            }

            return true;
        }

        if (!Take("/*"))
        {
            return false;
        }

        var end = text.IndexOf("*/", at, StringComparison.Ordinal);
        at = end >= 0 ? end + 2 : throw Error("This comment is never closed with */.", at - 2);
        return true;
    }
}
