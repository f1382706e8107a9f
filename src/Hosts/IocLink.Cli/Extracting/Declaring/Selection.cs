using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Cli.Extracting;

/// <summary>What the contract holds: the chosen types, those that they mention, and the constructors that can be declared.</summary>
internal sealed class Selection
{
    private readonly Subject _subject;
    private readonly IReadOnlyList<Variant> _variants;
    private readonly Dictionary<string, Draft> _drafts = [];
    private readonly Closure _chosen = new();
    private readonly Dictionary<string, (ISymbol Constructor, Finding? Cause)> _omitted = [];

    public Selection(Subject subject, IReadOnlyList<Variant> variants, Users users, IReadOnlyList<string> roots)
    {
        _subject = subject;
        _variants = variants;
        foreach (var root in roots)
        {
            _chosen.Types[root] = null;
        }

        Follow(roots.SelectMany(root => DraftOf(root).Signatures), _chosen);
        ChooseConstructors([.. users.OutsideTests.Select(use => use.Symbol.Id())]);
    }

    /// <summary>The keys of the types, the chosen ones first.</summary>
    public IReadOnlyList<string> Types => [.. _chosen.Types.Keys];

    public IReadOnlyList<string> Moved => [.. Types.Where(IsMoved)];

    public IReadOnlyList<Finding> Blockers => _chosen.Blockers;

    /// <summary>What the abstract file needs of the motherboard's references.</summary>
    public IEnumerable<Use> Needs =>
        Types
            .SelectMany(type => DraftOf(type).Mentions)
            .Where(mention => Keeps(mention.Owner) && mention.Standing == Standing.Seen)
            .Select(mention => new Use(mention.Variant.Board, mention.Type, mention.Place));

    public bool Contains(string type) => _chosen.Types.ContainsKey(type);

    public bool IsMoved(string type) => DraftOf(type).IsMoved;

    public bool Keeps(ISymbol member) => !_omitted.ContainsKey(member.Id());

    /// <summary>For a constructor that cannot be declared, the first cause.</summary>
    public Finding? WhyOmitted(ISymbol member) => _omitted.GetValueOrDefault(member.Id()).Cause;

    public IEnumerable<string> Notes()
    {
        foreach (var (type, reason) in _chosen.Types)
        {
            var because = reason is null ? "" : $", because {reason.Owner.Shown()} mentions it";
            var how = IsMoved(type) ? "moves to" : "is declared in";
            yield return $"{DraftOf(type).Name} {how} {_subject.Module}{because}.";
        }

        foreach (var (constructor, _) in _omitted.Values)
        {
            yield return $"{constructor.Shown()} is left out, because {_subject.Board} cannot see what it takes. "
                + "A container can still call it.";
        }
    }

    private static bool IsConstructor(ISymbol member) => member is IMethodSymbol { MethodKind: MethodKind.Constructor };

    /// <summary>A constructor brings a class along only if another project calls it. Otherwise that is the plugin's own service.</summary>
    private void ChooseConstructors(HashSet<string> called)
    {
        int count;
        do
        {
            count = _chosen.Types.Count;
            _omitted.Clear();
            var mentions = Types.SelectMany(type => DraftOf(type).Mentions).Where(mention => IsConstructor(mention.Owner));
            foreach (var constructor in mentions.GroupBy(mention => mention.Owner.Id()))
            {
                var trial = new Closure();
                Follow(constructor, trial);
                if (trial.Blockers.Count == 0 && (called.Contains(constructor.Key) || trial.Types.Keys.All(IsMoved)))
                {
                    Follow(constructor, _chosen);
                }
                else
                {
                    _omitted[constructor.Key] = (constructor.First().Owner, trial.Blockers.FirstOrDefault());
                }
            }
        } while (_chosen.Types.Count > count);
    }

    private void Follow(IEnumerable<Mention> mentions, Closure closure)
    {
        var pending = new Queue<Mention>(mentions);
        var reported = new HashSet<(string Owner, string Type)>();
        while (pending.TryDequeue(out var mention))
        {
            var key = mention.Type.TypeKey();
            if (mention.Standing == Standing.Unseen && reported.Add((mention.Owner.TypeKey(), key)))
            {
                closure.Blockers.Add(Blocker(mention, closure));
            }

            if (mention.Standing != Standing.InPlugin || Contains(key) || closure.Types.ContainsKey(key))
            {
                continue;
            }

            closure.Types[key] = mention;
            foreach (var next in DraftOf(key).Signatures)
            {
                pending.Enqueue(next);
            }
        }
    }

    private static Finding Blocker(Mention mention, Closure closure)
    {
        var owner = mention.Owner.TopLevelType();
        var reason = closure.Types.GetValueOrDefault(owner.TypeKey());
        var origin = reason is null ? "" : $" {owner.Shown()} comes along because {reason.Owner.Shown()} mentions it.";
        var other = mention.Owner is INamedTypeSymbol ? "choose other types with --type" : "make this member internal";
        return Rules.CannotDeclare.At(
            mention.Place,
            $"{mention.Owner.Shown()} needs {mention.Type.Shown()}, {mention.Variant.WhyUnseen(mention.Type)}, or {other}.{origin}"
        );
    }

    private Draft DraftOf(string key)
    {
        if (_drafts.TryGetValue(key, out var known))
        {
            return known;
        }

        var variants = _variants.Where(variant => variant.Find(key) is not null).ToList();
        var type = variants[0].Find(key)!;
        var asMoved = MovedTypes.CanMove(type, variants[0].Plugin, _subject) ? MentionsOf(key, variants, isMoved: true) : null;
        var isMoved = asMoved is not null && asMoved.TrueForAll(mention => mention.Standing != Standing.Unseen);
        _drafts[key] = new Draft(type.ToDisplayString(), isMoved, isMoved ? asMoved! : MentionsOf(key, variants, isMoved: false));
        return _drafts[key];
    }

    // Writing a declaration is the one sure way to learn what it mentions.
    private static List<Mention> MentionsOf(string key, List<Variant> variants, bool isMoved)
    {
        var mentions = new List<Mention>();
        foreach (var variant in variants)
        {
            var context = new Writing(variant) { IsDeclared = type => type == key };
            new TypeWriter(context).Write(variant.Find(key)!, isMoved, depth: 0);
            mentions.AddRange(context.Mentions);
        }

        return mentions;
    }

    private sealed record Draft(string Name, bool IsMoved, List<Mention> Mentions)
    {
        public IEnumerable<Mention> Signatures => Mentions.Where(mention => !IsConstructor(mention.Owner));
    }

    private sealed class Closure
    {
        /// <summary>Each with the mention that brought it along, if the user did not choose it.</summary>
        public OrderedDictionary<string, Mention?> Types { get; } = [];

        public List<Finding> Blockers { get; } = [];
    }
}
