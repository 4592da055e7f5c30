tpi(1,set_logic,modal([rigid,local],[(b(a),s4),('A',s4)])).
thf(h,hypothesis,{$box(#b(a))} @ ((on @ (f @ a)) @ b)).
qmf(g,conjecture,#dia('A') : on(f(a),b)).
