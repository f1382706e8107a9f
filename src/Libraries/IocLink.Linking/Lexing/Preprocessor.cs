using System.Text.RegularExpressions;

namespace IocLink.Linking.Lexing;

/// <summary>Follows the <c>#if</c> regions of one C# file.</summary>
internal sealed class Preprocessor(IEnumerable<string> symbols)
{
    private const int MaxConditionTokens = 1000;

    private static readonly Regex Word = new(@"\w+|&&|\|\||[=!]=|[!()]");

    // From the loosest to the tightest.
    private static readonly string[][] Operators =
    [
        ["||"],
        ["&&"],
        ["==", "!="],
    ];

    private readonly HashSet<string> _defined = [.. symbols, "true"];
    private readonly Stack<Region> _regions = new();

    private enum Region
    {
        Active,
        WaitsForBranch,
        Over,
    }

    public bool IsActive => _regions.Count == 0 || _regions.Peek() == Region.Active;

    /// <summary>Takes in a line. One that is no directive changes nothing.</summary>
    public void Read(string line)
    {
        if (!line.TrimStart().StartsWith("#", StringComparison.Ordinal))
        {
            return;
        }

        var code = line.Split(["//"], StringSplitOptions.None)[0];
        var tokens = new Queue<string>(Word.Matches(code).Cast<Match>().Take(MaxConditionTokens).Select(match => match.Value));
        switch (Next(tokens))
        {
            case "if":
                _regions.Push(IsActive ? RegionFor(Evaluate(tokens, 0)) : Region.Over);
                break;
            case "elif":
                StartBranch(Evaluate(tokens, 0));
                break;
            case "else":
                StartBranch(isTrue: true);
                break;
            case "endif" when _regions.Count > 0:
                _regions.Pop();
                break;
            case "define" when IsActive:
                _defined.Add(Next(tokens));
                break;
            case "undef" when IsActive:
                _defined.Remove(Next(tokens));
                break;
        }
    }

    private static Region RegionFor(bool isTrue) => isTrue ? Region.Active : Region.WaitsForBranch;

    private static string Next(Queue<string> tokens) => tokens.Count == 0 ? "" : tokens.Dequeue();

    private static bool Apply(string sign, bool left, bool right) =>
        sign switch
        {
            "||" => left || right,
            "&&" => left && right,
            "==" => left == right,
            _ => left != right,
        };

    private void StartBranch(bool isTrue)
    {
        if (_regions.Count == 0)
        {
            return;
        }

        var before = _regions.Pop();
        _regions.Push(before == Region.WaitsForBranch ? RegionFor(isTrue) : Region.Over);
    }

    private bool Evaluate(Queue<string> tokens, int level)
    {
        if (level == Operators.Length)
        {
            return EvaluateOperand(tokens);
        }

        var value = Evaluate(tokens, level + 1);
        while (tokens.Count > 0 && Operators[level].Contains(tokens.Peek()))
        {
            var sign = tokens.Dequeue();
            value = Apply(sign, value, Evaluate(tokens, level + 1));
        }

        return value;
    }

    private bool EvaluateOperand(Queue<string> tokens)
    {
        var token = Next(tokens);
        if (token == "!")
        {
            return !EvaluateOperand(tokens);
        }

        if (token != "(")
        {
            return _defined.Contains(token);
        }

        var value = Evaluate(tokens, 0);
        Next(tokens);
        return value;
    }
}
