namespace Otsenka.Cases.Formulas;

/// <summary>Settles whether a bare comma between digits is a decimal mark or parts two arguments.</summary>
internal static class Commas
{
    /// <summary>The tokens with each decimal comma joined into its number.</summary>
    public static List<Token> Settle(List<Token> tokens, FormulaText formula)
    {
        var hasSemicolons = tokens.Exists(token => token.Is(";"));
        HashSet<int> decimals = [];
        foreach (var group in Groups(tokens))
        {
            var bare = group.Separators.FindAll(index => IsBare(tokens, index));
            if (group.Function is null or { Most: 1 } || hasSemicolons || AreDecimal(group, bare, tokens, formula))
            {
                // 1,2,3 would be a number with two decimal marks.
                var second = bare.Find(index => bare.Contains(index - 2));
                if (second > 0)
                    throw formula.Mistake("formula-unexpected", tokens[second].At);
                decimals.UnionWith(bare);
            }
        }

        List<Token> joined = [];
        for (var index = 0; index < tokens.Count; index++)
        {
            if (!decimals.Contains(index))
            {
                joined.Add(tokens[index]);
                continue;
            }
            var fraction = tokens[++index];
            joined[^1] = joined[^1] with { Text = $"{joined[^1].Text}.{fraction.Text}", End = fraction.End };
        }
        return joined;
    }

    // Each comma that is read as decimal leaves one argument fewer, and only the number of arguments can tell.
    private static bool AreDecimal(BracketGroup group, List<int> bare, List<Token> tokens, FormulaText formula)
    {
        var arguments = group.Separators.Count + 1;
        var readings = Enumerable
            .Range(0, bare.Count + 1)
            .Where(count => group.Function!.Takes(arguments - count))
            .ToList();
        if (readings is [] or [0])
            return false;
        if (readings is [var only] && only == bare.Count)
            return true;
        throw formula.Mistake("formula-ambiguous-comma", tokens[bare[0] - 1].At);
    }

    private static bool IsBare(List<Token> tokens, int index) =>
        index > 0
        && tokens[index].Is(",")
        && tokens[index - 1] is { Kind: TokenKind.Number } whole
        && tokens[index + 1] is { Kind: TokenKind.Number } fraction
        && whole.End + 1 == fraction.At
        && whole.Text.All(char.IsAsciiDigit)
        && !fraction.Text.Contains('.')
        && fraction.Text.Length == fraction.End - fraction.At;

    // The whole formula, and what each pair of brackets holds.
    private static List<BracketGroup> Groups(List<Token> tokens)
    {
        List<BracketGroup> groups = [new(null)];
        Stack<BracketGroup> open = new(groups);
        foreach (var (index, token) in tokens.Index())
        {
            if (token.Is("("))
            {
                var isCall = index > 0 && tokens[index - 1].Kind == TokenKind.Function;
                groups.Add(new(isCall ? Function.Find(tokens[index - 1].Text) : null));
                open.Push(groups[^1]);
            }
            else if (token.Is(")") && open.Count > 1)
            {
                open.Pop();
            }
            else if (token.Is(",") || token.Is(";"))
            {
                open.Peek().Separators.Add(index);
            }
        }
        return groups;
    }

    private sealed record BracketGroup(Function? Function)
    {
        public List<int> Separators { get; } = [];
    }
}
